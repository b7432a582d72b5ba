import { isEqual } from "../../base/equality.js";
import { pointerToPath } from "../../base/path.js";
import type { LocateHint } from "../expressions/checkNames.js";
import { SchemaError } from "../SchemaError.js";
import type { Checks } from "../sources/Checks.js";
import type { Hints } from "../sources/config/format.js";
import { isSchema } from "../sources/json/keywords.js";
import { lint } from "../sources/json/lint.js";
import { SchemaSet } from "../sources/json/SchemaSet.js";
import { checkSize } from "../sources/limits.js";
import { Report } from "../sources/Report.js";
import { lower, type Lowered } from "../sources/source.js";
import { quote } from "../suggest.js";
import type { FieldType } from "../types/FieldType.js";
import { joinTypes } from "../types/joinTypes.js";
import { createRegistry, type TypeRegistry } from "../types/registry.js";
import { CompiledModel } from "./CompiledModel.js";
import { fieldAt, missingField } from "./fields.js";
import type { CompileOptions, Model } from "./model.js";
import type { Node } from "./node.js";
import { NodeBuilder } from "./nodes/NodeBuilder.js";
import { readOverlay } from "./nodes/overlay.js";

const namingHints: (keyof Hints)[] = [
  "visibleWhen",
  "requiredWhen",
  "readOnlyWhen",
  "computed",
  "defaultFrom",
  "dependsOn",
  "rules",
  "layout",
  "columns",
];

const namesFields = (hints: Hints | undefined): boolean =>
  hints !== undefined && namingHints.some((hint) => hints[hint] !== undefined);

function hintLocator(builder: NodeBuilder, set: SchemaSet, { origins }: Lowered): LocateHint {
  return (node, hint) => {
    const mix = builder.mixes.get(node);
    const overlay = mix?.recipe.overlays.findLast((one) => one.hints?.[hint] !== undefined);
    if (overlay?.pointer !== undefined) return ["ui", overlay.pointer, hint];
    const part = mix?.parts.find((one) => one["x-ui"]?.[hint] !== undefined) ?? {};
    return [...(origins?.get(part) ?? [...set.locate(part).path, "x-ui"]), hint];
  };
}

function checkPointers(root: Node, pointers: string[], report: Report): void {
  for (const pointer of pointers.filter((one) => one !== "/")) {
    let node = root;
    for (const key of pointerToPath(pointer)) {
      const field = fieldAt(node, [key]);
      if (!field && key !== "*") report.warn(["ui", pointer], missingField(node, key));
      if (!field) break;
      node = field.node;
    }
  }
}

function readFieldTypes(types: readonly FieldType[]): TypeRegistry {
  const errors = types.flatMap((type, index) => {
    const path = `fieldTypes[${index}]`;
    if (!type?.definition)
      return { path, message: `Expected the result of defineFieldType, not ${quote(type)}.` };
    const isTaken = types
      .slice(0, index)
      .some((other) => other !== type && other?.name === type.name);
    return isTaken
      ? { path, message: `Another field type is already named ${quote(type.name)}.` }
      : [];
  });
  if (errors.length > 0) throw new SchemaError(errors);
  return createRegistry(types);
}

function build(
  source: unknown,
  options: CompileOptions,
  checks: Checks,
  previous?: CompiledModel,
): CompiledModel {
  const { ui = {}, refs = {} } = options;
  const report = new Report(checks, readFieldTypes(options.fieldTypes ?? []));
  const lowered = lower(source, report);
  const { schema, standard, origins } = lowered;
  if (previous && standard && isSame(previous, previous.parts.set.root, schema, options)) {
    // The shape is as before, though a refinement may close over new values.
    return new CompiledModel({ ...previous.parts, source, standard });
  }

  for (const [uri, document] of Object.entries(refs)) {
    checkSize(document);
    if (!isSchema(document))
      report.error(["refs", uri], `Expected a schema, not ${quote(document)}.`);
  }
  const overlay = readOverlay(ui, report);
  const set = new SchemaSet(schema, refs);
  // A config was checked before it was lowered, and lowers to nothing that could fail.
  const reached = origins ? set.schemas() : lint(set, report);
  // A library that wrote a schema validates by its own rules, so there is nothing to advise on.
  for (const one of origins || standard ? [] : reached)
    checks.advise?.(one, set.locate(one).path, report);
  report.stopOnErrors();

  const builder = new NodeBuilder(set, report.types, standard !== undefined);
  const root = builder.child([schema], options.ui ? [overlay] : []);
  checkPointers(root, Object.keys(ui), report);
  // Checking names builds every node, which a schema that mentions none is spared.
  const hasNames =
    reached.some((one) => namesFields(one["x-ui"])) || Object.values(ui).some(namesFields);
  if (hasNames) checks.names(root, hintLocator(builder, set, lowered), report);
  report.stopOnErrors();
  const { warnings: diagnostics } = report;

  const jsonKind = origins ? "config" : "jsonSchema";
  const sourceKind = standard ? "standard" : jsonKind;
  return new CompiledModel({ source, sourceKind, options, set, root, standard, diagnostics });
}

function isSame(
  previous: CompiledModel,
  before: unknown,
  now: unknown,
  options: CompileOptions,
): boolean {
  try {
    return isEqual(before, now) && isEqual(previous.parts.options, options);
  } catch {
    // Schemas that contain themselves as objects can't be compared, so they count as changed.
    return false;
  }
}

/** A source's Model, with the nodes of `previous` for as long as its content is the same. */
export function buildModel(
  source: unknown,
  options: CompileOptions,
  checks: Checks,
  previous?: Model,
): CompiledModel {
  if (source instanceof CompiledModel) {
    const { source: original, options: own } = source.parts;
    const hasTypes = (options.fieldTypes ?? []).every((type) => own.fieldTypes?.includes(type));
    if (!options.ui && !options.refs && hasTypes) return source;
    const merged = {
      ui: { ...own.ui, ...options.ui },
      refs: { ...own.refs, ...options.refs },
      fieldTypes: joinTypes(own.fieldTypes, options.fieldTypes),
    };
    return buildModel(original, merged, checks, previous);
  }
  const last = previous instanceof CompiledModel ? previous : undefined;
  if (last && isSame(last, last.parts.source, source, options)) return last;
  return build(source, options, checks, last);
}
