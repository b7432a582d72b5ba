import { getOwn } from "../../../base/objects.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { recompile } from "../../../schema/compile.js";
import { CompiledModel } from "../../../schema/model/CompiledModel.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import type { Model, SchemaSource } from "../../../schema/model/model.js";
import type { Field } from "../../../schema/model/node.js";
import type { Hints } from "../../../schema/sources/config/format.js";
import type { FieldType } from "../../../schema/types/FieldType.js";
import { joinTypes } from "../../../schema/types/joinTypes.js";
import type { AdminAction, Resource } from "./resource.js";

/** Compiles a schema under a name, and keeps its nodes for as long as its content stays the same. */
export type Compiler = (
  slot: string,
  source: SchemaSource,
  options: Pick<Resource, "ui" | "refs" | "fieldTypes">,
) => Model;

/** `shared` are the field types of every resource. */
export function createCompiler(shared: readonly FieldType[]): Compiler {
  const last = new Map<string, Model>();
  return (slot, source, { ui, refs, fieldTypes: own }) => {
    const fieldTypes = joinTypes(shared, own);
    const model = recompile(source, { ui, refs, fieldTypes }, last.get(slot));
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
  /** The keys that a write takes and a read doesn't give, such as `tag_ids`. */
  writtenOnly: readonly string[];
  /** It is Zod's or the like, so a valid value may come out changed. */
  transforms: boolean;
}

function pointerOf(path: readonly string[]): string {
  return path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** A `ui` option that adds to the resource's own hints for some fields. */
export function withHints(
  resource: Resource,
  hints: readonly [path: readonly string[], hints: Hints][],
): Pick<Resource, "ui" | "fieldTypes"> {
  const entries = hints.map(([path, added]) => [
    pointerOf(path),
    { ...resource.ui?.[pointerOf(path)], ...added },
  ]);
  return { ui: Object.fromEntries(entries), fieldTypes: resource.fieldTypes };
}

/** Whether an action is allowed, but not on this field. */
export type Denies = (
  action: AdminAction,
  record: DataRecord | undefined,
  field: string,
) => boolean;

interface FieldRules {
  shows: (key: string, record?: DataRecord) => boolean;
  denies: Denies;
}

/** `stored` is the record that is being edited, where it is known. */
export function writeModel(
  resource: Resource,
  purpose: "create" | "edit",
  compile: Compiler,
  { shows, denies }: FieldRules,
  stored?: DataRecord,
): WriteModel {
  const { name, identifier = "id", versionField } = resource;
  const own = purpose === "create" ? resource.createSchema : resource.updateSchema;
  const full = compile(`${purpose} ${name}`, own ?? resource.schema, resource);

  function isOmitted({ key, node }: Field): boolean {
    if (key === versionField || !shows(key, stored)) return true;
    if (purpose === "create" && denies("create", undefined, key)) return true;
    if (key === "id" && key === identifier && (purpose === "edit" || own === undefined))
      return true;
    if (!node.readOnly || node.hints.computed !== undefined) return false;
    // Nobody can fill in a read-only field that has no value, so it must not hold up a save.
    if (purpose === "create") return node.default === undefined;
    return stored !== undefined && getOwn(stored, key) === undefined;
  }

  const fields = fieldsOf(full.root);
  const omitted = fields.filter(isOmitted);
  const hints = fields.flatMap((field): [string[], Hints][] => {
    if (omitted.includes(field)) return [[[field.key], { visibleWhen: "false" }]];
    const isLocked =
      field.key === identifier || (stored !== undefined && denies("edit", stored, field.key));
    return purpose === "edit" && isLocked ? [[[field.key], { readOnly: true }]] : [];
  });
  // The page has a title of its own.
  if (full.root.kind === "object" && full.root.title !== undefined) hints.push([[], { label: "" }]);
  const form = compile(JSON.stringify([purpose, name, hints]), full, withHints(resource, hints));
  const transforms = full instanceof CompiledModel && full.parts.standard !== undefined;
  const read =
    own === undefined ? fields : fieldsOf(compile(`read ${name}`, resource.schema, resource).root);
  const writtenOnly = fields
    .map(({ key }) => key)
    .filter((key) => read.every((field) => field.key !== key));
  return { full, form, omitted, writtenOnly, transforms };
}
