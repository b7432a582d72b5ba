import { recompile } from "../../../schema/compile.js";
import { CompiledModel } from "../../../schema/CompiledModel.js";
import type { Hints } from "../../../schema/config/format.js";
import { fieldsOf } from "../../../schema/fields.js";
import type { Model, SchemaSource } from "../../../schema/model.js";
import type { Field } from "../../../schema/node.js";
import type { Resource } from "./resource.js";

/** Compiles a schema under a name, and keeps its nodes for as long as its content stays the same. */
export type Compiler = (
  slot: string,
  source: SchemaSource,
  options: Pick<Resource, "ui" | "refs">,
) => Model;

export function createCompiler(): Compiler {
  const last = new Map<string, Model>();
  return (slot, source, { ui, refs }) => {
    const model = recompile(source, { ui, refs }, last.get(slot));
    last.set(slot, model);
    return model;
  };
}

/** What a form for one purpose is made from. */
export interface WriteModel {
  /** The whole schema. */
  full: Model;
  /** The same, with `omitted` hidden. */
  form: Model;
  /** The fields that are the provider's to fill in. */
  omitted: readonly Field[];
  /** It is Zod's or the like, so a valid value may come out changed. */
  transforms: boolean;
}

function pointerOf(key: string): string {
  return `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/** `full` with more hints on some of its top-level fields. */
function withHints(resource: Resource, hints: [key: string, hints: Hints][]): Pick<Resource, "ui"> {
  const entries = hints.map(([key, added]) => [
    pointerOf(key),
    { ...resource.ui?.[pointerOf(key)], ...added },
  ]);
  return { ui: Object.fromEntries(entries) };
}

export function writeModel(
  resource: Resource,
  purpose: "create" | "edit",
  compile: Compiler,
): WriteModel {
  const { name, identifier = "id", versionField } = resource;
  const own = purpose === "create" ? resource.createSchema : resource.updateSchema;
  const full = compile(`${purpose} ${name}`, own ?? resource.schema, resource);

  function isOmitted({ key, node }: Field): boolean {
    if (key === versionField) return true;
    if (purpose === "edit") return key === "id" && key === identifier;
    if (key === "id" && key === identifier && own === undefined) return true;
    return node.readOnly && node.hints.computed === undefined && node.default === undefined;
  }

  const fields = fieldsOf(full.root);
  const omitted = fields.filter(isOmitted);
  const hints = fields.flatMap((field): [string, Hints][] => {
    if (omitted.includes(field)) return [[field.key, { visibleWhen: "false" }]];
    return purpose === "edit" && field.key === identifier ? [[field.key, { readOnly: true }]] : [];
  });
  const form = compile(`${purpose} form ${name}`, full, withHints(resource, hints));
  const transforms = full instanceof CompiledModel && full.parts.standard !== undefined;
  return { full, form, omitted, transforms };
}
