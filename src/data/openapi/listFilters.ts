import type { Params } from "../providers/http/client.js";
import { isPrimitive } from "../providers/remote/dialect.js";
import type { Filter } from "../query.js";
import type { Json } from "./document.js";
import { squash } from "./names.js";
import type { Parameter } from "./operations.js";
import { writeParameter } from "./parameters.js";
import { hasType, isArraySchema } from "./shapes.js";

/** A column, and the parameters that may filter by it. */
export interface FilterTarget {
  key: string;
  schema: Json;
  parameters: readonly Parameter[];
}

/** `price__gte`, `price[gte]` and `filter[price][gte]` are all `pricegte`. */
function plainName(name: string): string {
  return squash(name.replace(/^filters?[[.]/, "").replaceAll(/[[\].$:]/g, ""));
}

/** The first parameter that is spelt as one of these, in which `*` stands for the column. */
function spelt({ key, parameters }: FilterTarget, ...spellings: string[]): Parameter | undefined {
  const wanted = spellings.map((spelling) => spelling.replace("*", () => plainName(key)));
  return wanted.flatMap((each) => parameters.filter(({ name }) => plainName(name) === each))[0];
}

function anyOfParams(target: FilterTarget, values: string[]): Params | undefined {
  const equal = spelt(target, "*", "*eq", "*exact");
  if (equal && values.length === 1 && !isArraySchema(equal.schema))
    return writeParameter(equal, values);
  const several = equal && isArraySchema(equal.schema) ? equal : spelt(target, "*in");
  if (!several) return undefined;
  const separator = isArraySchema(several.schema) ? several.separator : ",";
  if (separator !== undefined && values.some((value) => value.includes(separator)))
    return undefined;
  return writeParameter({ ...several, separator }, values);
}

function boundParam(
  target: FilterTarget,
  bound: number | string | undefined,
  spellings: string[],
): Params | undefined {
  if (bound === undefined) return [];
  const parameter = spelt(target, ...spellings);
  if (!parameter) return undefined;
  const { schema } = parameter;
  const isDay = typeof bound === "string" && !bound.includes("T");
  // A server reads a day as its first moment, and refuses a bound of another type.
  const fits =
    typeof bound === "number"
      ? !hasType(schema, "integer") || Number.isInteger(bound)
      : !hasType(schema, "integer", "number") &&
        ![schema.format, target.schema.format].includes(isDay ? "date-time" : "date");
  return fits ? writeParameter(parameter, bound) : undefined;
}

/** One column's filter in a list's parameters, or undefined if they can't express it. */
export function filterParams(target: FilterTarget, filter: Filter): Params | undefined {
  const write = (value: unknown, ...spellings: string[]): Params | undefined => {
    const parameter = spelt(target, ...spellings);
    return parameter && writeParameter(parameter, value);
  };
  switch (filter.op) {
    case "is":
      return write(filter.value, "*", "*eq", "*exact");
    case "contains":
      // A plain `contains` minds case, and would leave out rows that match.
      return write(filter.value, "*icontains", "*containsi");
    case "empty": {
      // Text and lists can be empty without being null.
      const isText =
        hasType(target.schema, "string") && !/^(date|uuid)/.test(String(target.schema.format));
      return isText || isArraySchema(target.schema) ? undefined : write(filter.value, "*isnull");
    }
    case "anyOf":
      if (!filter.values.every(isPrimitive)) return undefined;
      return anyOfParams(target, filter.values.map(String));
    case "range": {
      const min = boundParam(target, filter.min, ["*gte", "*min", "min*"]);
      const max = boundParam(target, filter.max, ["*lte", "*max", "max*"]);
      return min && max && [...min, ...max];
    }
  }
}
