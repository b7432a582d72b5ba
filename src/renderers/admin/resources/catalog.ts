import { singular, squash } from "../../../data/openapi/names.js";
import type { DataProvider, DataRecord } from "../../../data/providers/provider.js";
import type { Model } from "../../../schema/model/model.js";
import { lazy } from "../../../schema/model/nodes/Recipe.js";
import { toWords } from "../../../schema/model/nodes/words.js";
import { SchemaError } from "../../../schema/SchemaError.js";
import { writeModel, type Compiler, type WriteModel } from "./models.js";
import type { AdminAction, Can, Resource } from "./resource.js";

/** A resource with its defaults filled in and its schemas compiled. */
export interface Entry {
  definition: Resource;
  name: string;
  identifier: string;
  label: string;
  singularLabel: string | undefined;
  /** A schema that can't be used spoils its own screens only. */
  model: Model | SchemaError;
  createModel: () => WriteModel;
  editModel: (stored?: DataRecord) => WriteModel;
  /** Without a record, an action on one is allowed if the operation exists. */
  can: (action: AdminAction, record?: DataRecord) => boolean;
}

export interface Catalog {
  entries: ReadonlyMap<string, Entry>;
  provider: DataProvider;
}

/** The operation that each action needs. */
const needs = { export: "list", import: "create" } as const;

const onRecords: readonly AdminAction[] = ["show", "edit", "delete"];

function readModel(resource: Resource, compile: Compiler): Model | SchemaError {
  try {
    return compile(`read ${resource.name}`, resource.schema, resource);
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

function toEntry(definition: Resource, can: Can | undefined, compile: Compiler): Entry {
  const { name, identifier = "id", actions } = definition;
  const model = readModel(definition, compile);
  const title = model instanceof SchemaError ? undefined : model.root.title;
  const label = definition.label ?? title ?? toWords(name);
  const guess = squash(label) === squash(name) ? singular(label) : undefined;

  function allows(action: AdminAction, record?: DataRecord): boolean {
    if (action === "export" || action === "import") {
      if (!allows(needs[action])) return false;
    } else if (actions && !actions.includes(action)) return false;
    if (record === undefined && onRecords.includes(action)) return true;
    return (definition.can?.(action, record) ?? true) && (can?.(action, record, name) ?? true);
  }

  return {
    definition,
    name,
    identifier,
    label,
    singularLabel: definition.singularLabel ?? guess,
    model,
    createModel: lazy(() => writeModel(definition, "create", compile)),
    editModel: (stored) => writeModel(definition, "edit", compile, stored),
    can: allows,
  };
}

function checkResources(resources: readonly Resource[]): void {
  if (!Array.isArray(resources)) {
    throw new Error(
      "resources must be an array. From resourcesFromOpenApi, pass the result's .resources.",
    );
  }
  const names = resources.map((resource: Resource | undefined) => resource?.name);
  for (const [index, name] of names.entries()) {
    const place = `resources[${index}]`;
    if (typeof name !== "string" || name === "") throw new Error(`${place} needs a name.`);
    if (names.indexOf(name) !== index) throw new Error(`${place} repeats the name "${name}".`);
  }
}

export function createCatalog(
  props: { resources: readonly Resource[]; provider: DataProvider; can: Can | undefined },
  compile: Compiler,
): Catalog {
  const { resources, provider, can } = props;
  checkResources(resources);
  if (typeof provider?.list !== "function") {
    throw new Error(
      "provider must be a DataProvider. Wrap one of react-admin's in fromReactAdmin().",
    );
  }
  const entries = resources.map((resource) => toEntry(resource, can, compile));
  return { provider, entries: new Map(entries.map((entry) => [entry.name, entry])) };
}

/** The names of the resources that one lives under, outermost first. */
export function namesAbove({ entries }: Catalog, name: string): string[] {
  const names: string[] = [];
  let parent = entries.get(name)?.definition.parent;
  while (parent !== undefined && !names.includes(parent)) {
    names.unshift(parent);
    parent = entries.get(parent)?.definition.parent;
  }
  return names;
}

/** The resources that have a place in the navigation. */
export function topLevelEntries({ entries }: Catalog): Entry[] {
  return [...entries.values()].filter(
    (entry) => entry.definition.parent === undefined && hasStartScreen(entry),
  );
}

/** An API with no list operation still lets users create records, or open one by its id. */
export function hasStartScreen({ definition, can }: Entry): boolean {
  const isListed = definition.actions?.includes("list") ?? true;
  return isListed ? can("list") : can("show") || can("create");
}
