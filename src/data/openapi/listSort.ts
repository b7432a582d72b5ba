import type { Params } from "../providers/http/client.js";
import { sortParams } from "../providers/remote/restDialect.js";
import type { Sort } from "../query.js";
import { asList, type Json } from "./document.js";
import { squash } from "./names.js";
import type { Parameter } from "./operations.js";
import { flatten, isArraySchema, itemOf } from "./shapes.js";

export interface ListSort {
  /** The parameters that it takes up. */
  parameters: Parameter[];
  /** Undefined for an order that they can't express. */
  write: (sorts: readonly Sort[]) => Params | undefined;
}

const sortNames = /^(_?sort|sort_?(by|field)|\$?order_?by|ordering)$/i;
const orderNames = /^(_?order|sort_?(order|dir|direction)|direction)$/i;

function directionOf({ ascending }: Sort): string {
  return ascending ? "asc" : "desc";
}

function choicesOf(document: Json, { schema }: Parameter): string[] {
  return asList(itemOf(document, flatten(document, schema)).enum).map(String);
}

/** `sort_by=name&order=desc` */
function splitSort(document: Json, sort: Parameter, order: Parameter): ListSort["write"] {
  const keys = choicesOf(document, sort);
  const words = choicesOf(document, order);
  return ([first, ...more]) => {
    if (!first || more.length > 0) return undefined;
    if (keys.length > 0 && !keys.includes(first.columnKey)) return undefined;
    const direction = directionOf(first);
    const word = words.find((each) => each.toLowerCase().startsWith(direction)) ?? direction;
    return [
      [sort.name, first.columnKey],
      [order.name, word],
    ];
  };
}

/** A choice among such values as `-name`, `name:desc` or `NAME_DESC`. */
function chosenSort(name: string, choices: string[]): ListSort["write"] {
  return ([first, ...more]) => {
    if (!first || more.length > 0) return undefined;
    const { columnKey, ascending } = first;
    const spelt = squash(columnKey) + directionOf(first);
    const signed = choices.includes(`-${columnKey}`)
      ? [ascending ? columnKey : `-${columnKey}`]
      : [];
    const choice = choices.find(
      (each) => signed.includes(each) || squash(each.replaceAll(/[:,.]/g, "")) === spelt,
    );
    return choice === undefined ? undefined : [[name, choice]];
  };
}

function isSpringSort({ schema, description }: Parameter, parameters: Parameter[]): boolean {
  if (/property[,(]+asc\|desc/i.test(description)) return true;
  const page = parameters.find(({ name }) => name === "page")?.schema;
  const startsAtZero = (page?.default ?? page?.minimum) === 0;
  return isArraySchema(schema) && startsAtZero && parameters.some(({ name }) => name === "size");
}

function loneSort(
  document: Json,
  sort: Parameter,
  parameters: Parameter[],
): ListSort["write"] | undefined {
  const { name } = sort;
  const choices = choicesOf(document, sort);
  if (choices.length > 0) return chosenSort(name, choices);
  if (isSpringSort(sort, parameters))
    return (sorts) => sorts.map((each) => [name, `${each.columnKey},${directionOf(each)}`]);
  if (name === "$orderby") {
    return (sorts) => [
      [name, sorts.map((each) => `${each.columnKey} ${directionOf(each)}`).join()],
    ];
  }
  // Any other lone `sort` is written in too many ways to guess at, so the browser sorts.
  return undefined;
}

export function readSort(document: Json, parameters: Parameter[]): ListSort | undefined {
  const ordering = parameters.find(({ name }) => name === "ordering");
  if (ordering && choicesOf(document, ordering).length === 0) {
    const write: ListSort["write"] = (sorts) =>
      sortParams({ sort: "ordering", order: false }, sorts);
    return { parameters: [ordering], write };
  }
  const sort = parameters.find(({ name }) => sortNames.test(name));
  const order = parameters.find(({ name }) => orderNames.test(name));
  if (!sort) return undefined;
  const write = loneSort(document, sort, parameters);
  const isSigned = choicesOf(document, sort).some((choice) => choice.startsWith("-"));
  if (order && !isSigned && !isSpringSort(sort, parameters))
    return { parameters: [sort, order], write: splitSort(document, sort, order) };
  return write && { parameters: [sort], write };
}
