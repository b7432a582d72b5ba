import { singular, squash } from "../../../data/openapi/names.js";
import type { DataProvider, DataRecord } from "../../../data/providers/provider.js";
import type { Model } from "../../../schema/model/model.js";
import { lazy } from "../../../schema/model/nodes/Recipe.js";
import { toWords } from "../../../schema/model/nodes/words.js";
import { SchemaError } from "../../../schema/SchemaError.js";
import { withHints, writeModel, type Compiler, type Denies, type WriteModel } from "./models.js";
import type { AdminAction, Can, Resource } from "./resource.js";
import type { Query } from "../../../data/query.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import type { Hints } from "../../../schema/sources/config/format.js";
import { checkActions } from "../actions/CustomAction.js";
import type { SignedIn } from "../auth/AuthStore.js";
import { readPages, type AdminPage } from "../routing/pages.js";

type Permits = (action: AdminAction, record?: DataRecord, field?: string) => boolean;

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
  /** What the app's `can` says, whether the operation exists or not. */
  permits: Permits;
  /** Whether the user may see a field: in the list, or in one record. */
  shows: (key: string, record?: DataRecord) => boolean;
  /** Those that are always applied. */
  filters: NonNullable<Query["filters"]>;
}

export interface Catalog {
  entries: ReadonlyMap<string, Entry>;
  provider: DataProvider;
  pages: readonly AdminPage[];
  user: DataRecord | undefined;
  signedIn: SignedIn;
}

interface CatalogProps {
  resources: readonly Resource[];
  provider: DataProvider;
  can: Can | undefined;
  pages?: readonly AdminPage[] | undefined;
  user?: DataRecord | undefined;
  signedIn?: SignedIn;
}

/** The operation that each action needs. */
const needs = { export: "list", import: "create" } as const;

const onRecords: readonly AdminAction[] = ["show", "edit", "delete"];

/** A field that the user may not list is read as a secret, which no table, search or file holds. */
function readModel(
  resource: Resource,
  shows: Entry["shows"],
  compile: Compiler,
): Model | SchemaError {
  try {
    const whole = compile(`read ${resource.name}`, resource.schema, resource);
    const hidden = fieldsOf(whole.root).filter(({ key }) => !shows(key));
    if (hidden.length === 0) return whole;
    const hints = hidden.map(({ key }): [string[], Hints] => [[key], { writeOnly: true }]);
    return compile(`shown ${resource.name}`, whole, withHints(resource, hints));
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

function toEntry(definition: Resource, { can, user }: CatalogProps, compile: Compiler): Entry {
  const { name, identifier = "id", actions, filters = {} } = definition;
  const permits: Permits = (action, record, field) =>
    (definition.can?.(action, record, user, field) ?? true) &&
    (can?.(action, record, name, user, field) ?? true);
  const denies: Denies = (action, record, field) =>
    !permits(action, record, field) && permits(action, record);
  const shows: Entry["shows"] = (key, record) =>
    !denies("list", undefined, key) && !(record && denies("show", record, key));
  const model = readModel(definition, shows, compile);
  const title = model instanceof SchemaError ? undefined : model.root.title;
  const label = definition.label ?? title ?? toWords(name);
  const guess = squash(label) === squash(name) ? singular(label) : undefined;

  function allows(action: AdminAction, record?: DataRecord): boolean {
    if (action === "export" || action === "import") {
      if (!allows(needs[action])) return false;
    } else if (actions && !actions.includes(action)) return false;
    if (record === undefined && onRecords.includes(action)) return true;
    return permits(action, record);
  }

  return {
    definition,
    name,
    identifier,
    label,
    singularLabel: definition.singularLabel ?? guess,
    model,
    createModel: lazy(() => writeModel(definition, "create", compile, { shows, denies })),
    editModel: (stored) => writeModel(definition, "edit", compile, { shows, denies }, stored),
    can: allows,
    permits,
    shows,
    filters: (typeof filters === "function" ? filters(user) : filters) ?? {},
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
    checkActions(resources[index]?.customActions ?? [], place);
  }
}

export function createCatalog(props: CatalogProps, compile: Compiler): Catalog {
  const { resources, provider, user, signedIn = (call) => call() } = props;
  checkResources(resources);
  const pages = readPages(props.pages ?? [], resources, user);
  if (typeof provider?.list !== "function") {
    throw new Error(
      "provider must be a DataProvider. Wrap one of react-admin's in fromReactAdmin().",
    );
  }
  const entries = resources.map((resource) => toEntry(resource, props, compile));
  return {
    provider,
    pages,
    user,
    signedIn,
    entries: new Map(entries.map((entry) => [entry.name, entry])),
  };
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
