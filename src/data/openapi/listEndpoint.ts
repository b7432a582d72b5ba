import { getOwn } from "../../base/objects.js";
import type { Params } from "../providers/http/client.js";
import { asList, type Json } from "./document.js";
import { readPaging, type ListPaging } from "./listPaging.js";
import type { ListShape } from "./listShape.js";
import { readSort, type ListSort } from "./listSort.js";
import type { Operation, Parameter } from "./operations.js";
import { fixedQuery, isRefusal, queryParameters, type Refusal, type Source } from "./parameters.js";
import { flatten, isArraySchema, itemOf, propertiesOf } from "./shapes.js";

/** A parameter without which only some records are listed, and all of its values. */
interface Partition {
  parameter: Parameter;
  isList: boolean;
  values: string[];
}

/** A list operation, with the parts that its parameters play. */
export interface ListEndpoint extends ListShape, ListPaging {
  operation: Operation;
  /** What every request carries. */
  fixed: Params;
  search: string | undefined;
  sort: ListSort | undefined;
  /** The parameters that play no other part, and may be named after a field. */
  filters: Parameter[];
  partition: Partition | undefined;
}

const searchNames = /^(q|search|query|keywords?|search_?term)$/i;

export function findPartition(
  document: Json,
  parameters: Parameter[],
  item: Json,
): Partition | undefined {
  for (const parameter of parameters) {
    if (!Object.hasOwn(propertiesOf(item), parameter.name)) continue;
    const schema = flatten(document, parameter.schema);
    const choice = itemOf(document, schema);
    const values = asList(choice.enum).map(String);
    const narrows = parameter.required || choice.default !== undefined;
    if (narrows && values.length > 0) return { parameter, isList: isArraySchema(schema), values };
  }
  return undefined;
}

/** Reads a list operation, or says why it can't be called. */
export function readListEndpoint(
  source: Source,
  operation: Operation,
  shape: ListShape,
): ListEndpoint | Refusal {
  const { document, given } = source;
  const all = queryParameters(document, operation);
  const paging = readPaging(all, shape);
  const pagingKeys = [getOwn(paging.position, "name"), paging.size?.name];
  const others = all.filter(({ name }) => !pagingKeys.includes(name));
  const open = others.filter(({ name }) => getOwn(given.query, name) === undefined);
  const partition = findPartition(document, open, shape.item);
  const fixed = fixedQuery(
    source,
    others.filter((each) => each !== partition?.parameter),
  );
  if (isRefusal(fixed)) return fixed;

  const free = open.filter((each) => !each.required && each !== partition?.parameter);
  const sort = readSort(document, [...free, ...all.filter((each) => !others.includes(each))]);
  const search = free.find(({ name }) => searchNames.test(name));
  return {
    ...shape,
    ...paging,
    operation,
    fixed,
    search: search?.name,
    sort,
    filters: free.filter((each) => each !== search && !sort?.parameters.includes(each)),
    partition,
  };
}
