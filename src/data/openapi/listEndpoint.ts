import { asList, queryParameters, type Json, type Operation, type Parameter } from "./document.js";
import { flatten, hasType, type ListShape } from "./shapes.js";

export type SortStyle =
  /** `ordering=-name,age` */
  | { style: "signed"; name: string }
  /** `sort_by=name&order=desc` */
  | { style: "split"; name: string; order: string; words: [ascending: string, descending: string] };

/** A list operation, with the parts that its parameters play. */
export interface ListEndpoint extends ListShape {
  operation: Operation;
  offset: string | undefined;
  page: { name: string; first: number } | undefined;
  cursor: string | undefined;
  size: { name: string; max: number | undefined } | undefined;
  search: string | undefined;
  sort: (SortStyle & { keys: unknown[] }) | undefined;
  /** Parameters named after a field, which filter by it. */
  filters: Parameter[];
  /** Required parameters that take their defaults. */
  fixed: [string, string][];
  /** A parameter without which only some records are listed, and all of its values. */
  partition: { parameter: Parameter; isList: boolean; values: string[] } | undefined;
}

const roles = {
  offset: /^(offset|skip|start|start_?index|_start|\$skip|page\[offset\])$/i,
  page: /^(_?page|page_?(number|num|no|index)|page\[number\])$/i,
  cursor: /^(cursor|after|page_?token|next_?token)$/i,
  size: /^(_?limit|size|take|per_?page|page_?size|max_?results|\$top|page\[(size|limit)\])$/i,
  search: /^(q|search|query|keywords?|search_?term)$/i,
  sort: /^(_?sort|sort_?(by|field)|order_?by)$/i,
  order: /^(_?order|sort_?(order|dir|direction)|direction)$/i,
};

function readSort(document: Json, parameters: Parameter[]): ListEndpoint["sort"] {
  if (parameters.some(({ name }) => name === "ordering")) {
    return { style: "signed", name: "ordering", keys: [] };
  }
  // A lone `sort` is written in too many ways to guess at, so such lists are sorted in the browser.
  const sort = parameters.find(({ name }) => roles.sort.test(name));
  const order = parameters.find(({ name }) => roles.order.test(name));
  if (!sort || !order) return undefined;
  const choices = asList(flatten(document, order.schema).enum).map(String);
  const spelt = (word: string): string =>
    choices.find((choice) => choice.toLowerCase().startsWith(word)) ?? word;
  const keys = asList(flatten(document, sort.schema).enum);
  return {
    style: "split",
    name: sort.name,
    order: order.name,
    words: [spelt("asc"), spelt("desc")],
    keys,
  };
}

function readPartition(document: Json, filters: Parameter[]): ListEndpoint["partition"] {
  for (const parameter of filters) {
    const schema = flatten(document, parameter.schema);
    const isList = hasType(schema, "array");
    const item = isList ? flatten(document, schema.items) : schema;
    const values = asList(item.enum).map(String);
    const narrows = parameter.required || item.default !== undefined;
    if (narrows && values.length > 0) return { parameter, isList, values };
  }
  return undefined;
}

/** Reads a list operation, or says why it can't be called. */
export function readListEndpoint(
  document: Json,
  operation: Operation,
  shape: ListShape,
  fieldKeys: readonly string[],
): ListEndpoint | string {
  const parameters = queryParameters(operation);
  const playing = (role: keyof typeof roles): Parameter | undefined =>
    parameters.find(({ name }) => roles[role].test(name));
  const [offset, page, cursor, size] = (["offset", "page", "cursor", "size"] as const).map(playing);
  const paging = [offset ?? page ?? cursor, size];
  const named = parameters.filter(
    (each) => fieldKeys.includes(each.name) && !paging.includes(each),
  );
  const partition = readPartition(document, named);

  const needed = parameters.filter(
    (each) => each.required && !paging.includes(each) && each !== partition?.parameter,
  );
  const unknown = needed.filter(({ schema }) => schema.default === undefined);
  if (unknown.length > 0) {
    return `It needs values that the document doesn't give: ${unknown.map(({ name }) => name).join(", ")}.`;
  }

  const pageSchema = flatten(document, page?.schema);
  const startsAtZero = (pageSchema.default ?? pageSchema.minimum) === 0;
  const { maximum } = flatten(document, size?.schema);
  return {
    ...shape,
    operation,
    offset: offset?.name,
    page: page && { name: page.name, first: startsAtZero ? 0 : 1 },
    cursor: cursor?.name,
    size: size && { name: size.name, max: typeof maximum === "number" ? maximum : undefined },
    search: playing("search")?.name,
    sort: readSort(document, parameters),
    filters: named.filter((each) => each !== partition?.parameter && !needed.includes(each)),
    fixed: needed.map(({ name, schema }) => [name, String(schema.default)]),
    partition,
  };
}
