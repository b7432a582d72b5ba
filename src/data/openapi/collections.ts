import { queryParameters, type Json, type Operation } from "./document.js";
import { readListEndpoint, type ListEndpoint } from "./listEndpoint.js";
import { singular, squash } from "./names.js";
import { listShape, propertiesOf, recordShape, type RecordShape } from "./shapes.js";

/** The key of the position that stands in for an id, in records that carry none. */
export const positionKey = "_position";

export interface Endpoint {
  operation: Operation;
  request: RecordShape | undefined;
  response: RecordShape | undefined;
}

/** One kind of record, and the operations that read and write it. */
export interface Collection {
  name: string;
  /** Its path, with `{}` for each parameter. */
  template: string;
  parent: string | undefined;
  identifier: string;
  record: Json;
  list: ListEndpoint | undefined;
  get: Endpoint | undefined;
  create: Endpoint | undefined;
  update: Endpoint | undefined;
  remove: Operation | undefined;
}

/** Why an operation that looked useful was left out. */
export type Reasons = Map<Operation, string>;

export function templateOf(path: string): string {
  return path.replaceAll(/\{[^}]*\}/g, "{}").replace(/\/+$/, "");
}

function segmentsOf(template: string): string[] {
  return template.split("/").filter((segment) => segment !== "");
}

function findIdentifier(
  keys: string[],
  noun: string,
  parameter: string | undefined,
): string | undefined {
  const own = squash(singular(noun));
  const named =
    parameter === undefined ? [] : [squash(parameter), squash(parameter).replace(own, "")];
  // A path that takes a slug or a user name would not find a record by its `id`.
  const takesId = parameter === undefined || /(id|pk|key)$/i.test(parameter);
  const usual = takesId ? ["id", `${own}id`, "uuid", "pk"] : [];
  const [found] = [...named, ...usual].flatMap((wanted) =>
    keys.filter((key) => squash(key) === wanted),
  );
  return found;
}

class Reader {
  readonly reasons: Reasons = new Map();
  private readonly document: Json;
  private readonly byTemplate = new Map<string, Operation[]>();

  constructor(document: Json, operations: readonly Operation[]) {
    this.document = document;
    for (const operation of operations) {
      const template = templateOf(operation.path);
      this.byTemplate.set(template, [...(this.byTemplate.get(template) ?? []), operation]);
    }
  }

  /** Each path that could be a collection's, parents before their children. */
  templates(): string[] {
    const all = Array.from(this.byTemplate.keys(), (template) => template.replace(/\/\{\}$/, ""));
    const candidates = [...new Set(all)].filter((template) => /\/[^/{}]+$/.test(template));
    return candidates.toSorted((a, b) => segmentsOf(a).length - segmentsOf(b).length);
  }

  hasItemPath(template: string): boolean {
    return this.byTemplate.has(`${template}/{}`);
  }

  private find(method: string, template: string): Operation | undefined {
    return this.byTemplate.get(template)?.find((operation) => operation.method === method);
  }

  private endpoint(method: string, template: string, noun: string): Endpoint | undefined {
    const operation = this.find(method, template);
    if (!operation) return undefined;
    const needed = queryParameters(operation).filter(({ required }) => required);
    if (needed.length > 0) {
      const names = needed.map(({ name }) => name).join(", ");
      this.reasons.set(operation, `It needs query parameters: ${names}.`);
      return undefined;
    }
    const nouns = [noun, singular(noun)];
    const request = recordShape(this.document, operation.body, nouns);
    if (!request && method !== "GET" && method !== "DELETE") {
      this.reasons.set(operation, "Its request body is no JSON object.");
      return undefined;
    }
    return { operation, request, response: recordShape(this.document, operation.response, nouns) };
  }

  /** The collection's own GET, or else one below it that lists the same records, as `/pet/findByStatus` does. */
  private list(template: string, noun: string, record: Json | undefined): ListEndpoint | undefined {
    const keys = Object.keys(propertiesOf(record));
    const below = [...this.byTemplate.keys()].filter(
      (other) =>
        other.startsWith(`${template}/`) && /^[^/{}]+$/.test(other.slice(template.length + 1)),
    );
    for (const candidate of [template, ...(record ? below : [])]) {
      const operation = this.find("GET", candidate);
      const shape = operation && listShape(this.document, operation.response, noun);
      if (operation && !shape && candidate === template) {
        this.reasons.set(
          operation,
          "The document doesn't show that it answers with a list of records.",
        );
      }
      if (!shape) continue;
      const itemKeys = Object.keys(propertiesOf(shape.item));
      if (candidate !== template && itemKeys.join() !== keys.join()) continue;
      const endpoint = readListEndpoint(this.document, operation, shape, itemKeys);
      if (typeof endpoint !== "string") return endpoint;
      this.reasons.set(operation, endpoint);
    }
    return undefined;
  }

  read(template: string): Omit<Collection, "name" | "parent"> | undefined {
    const noun = segmentsOf(template).at(-1) ?? "";
    const itemTemplate = `${template}/{}`;
    const anyGet = this.endpoint("GET", itemTemplate, noun);
    const get = anyGet?.response && anyGet;
    const list = this.list(template, noun, get?.response?.schema);
    if (!get && !list) return undefined;
    const create = this.endpoint("POST", template, noun);
    const record = get?.response?.schema ?? list?.item ?? {};

    const onItem = this.byTemplate.get(itemTemplate) ?? [];
    const parameter = onItem[0]?.path.match(/\{([^}]*)\}\/?$/)?.[1];
    const identifier = findIdentifier(Object.keys(propertiesOf(record)), noun, parameter);
    const shared = { template, record, list, create };
    if (identifier === undefined) {
      for (const operation of onItem) {
        this.reasons.set(
          operation,
          `The records of ${noun} have no field that holds "${parameter}".`,
        );
      }
      const byId = { get: undefined, update: undefined, remove: undefined };
      return list && { ...shared, ...byId, identifier: positionKey };
    }
    const update =
      this.endpoint("PATCH", itemTemplate, noun) ??
      this.endpoint("PUT", itemTemplate, noun) ??
      this.wholeUpdate(template, noun, identifier);
    const remove = this.endpoint("DELETE", itemTemplate, noun)?.operation;
    return { ...shared, identifier, get, update, remove };
  }

  /** A PUT on the collection whose body names the record, as `PUT /pet` does. */
  private wholeUpdate(template: string, noun: string, identifier: string): Endpoint | undefined {
    const endpoint = this.endpoint("PUT", template, noun);
    return Object.hasOwn(propertiesOf(endpoint?.request?.schema), identifier)
      ? endpoint
      : undefined;
  }
}

/** The path's last word, with as many before it as it takes to be unlike the names given so far. */
function uniqueName(template: string, taken: readonly Collection[]): string {
  const words = segmentsOf(template).filter((segment) => segment !== "{}");
  const names = words.map((_, index) => words.slice(-index - 1).join("-"));
  const free = names.find((name) => taken.every((other) => other.name !== name));
  return free ?? `${words.join("-")}-${taken.length + 1}`;
}

export function findCollections(
  document: Json,
  operations: readonly Operation[],
): { collections: Collection[]; reasons: Reasons } {
  const reader = new Reader(document, operations);
  const collections: Collection[] = [];
  for (const template of reader.templates()) {
    const above = template.slice(0, template.lastIndexOf("/"));
    // `/articles/feed` is another view of the articles, not a kind of record.
    const isView = collections.some((other) => other.template === above);
    if (isView && !reader.hasItemPath(template)) continue;

    const parameters = template.split("{}").length - 1;
    const parent = collections.find((other) => template.startsWith(`${other.template}/{}/`));
    const isReachable = parent !== undefined && parent.identifier !== positionKey;
    if (parameters > 1 || (parameters === 1 && !isReachable)) {
      for (const operation of operations.filter(({ path }) => templateOf(path) === template)) {
        reader.reasons.set(
          operation,
          "Its path has a parameter that no top-level resource supplies.",
        );
      }
      continue;
    }
    const found = reader.read(template);
    if (found)
      collections.push({ ...found, name: uniqueName(template, collections), parent: parent?.name });
  }
  return { collections, reasons: reader.reasons };
}
