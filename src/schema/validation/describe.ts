import { isList } from "../../base/objects.js";
import type { ValidationMessages } from "../../i18n/en/validation.js";
import { formatNumber } from "../../values/numbers.js";
import { plainText } from "../../values/text.js";
import type { RuleError, TypeContext } from "../types/TypeDefinition.js";

type Fixed = {
  [Key in keyof ValidationMessages]: ValidationMessages[Key] extends string ? Key : never;
}[keyof ValidationMessages];

const byRule = new Map<unknown, Fixed>([
  ["required", "required"],
  ["enum", "choice"],
  ["never", "notAllowed"],
  ["not", "notAllowed"],
  ["oneOf", "ambiguous"],
  ["unknownKey", "unknownKey"],
  ["propertyNames", "badKey"],
  ["uniqueItems", "repeated"],
]);

const byType = new Map<unknown, Fixed>([
  ["string", "text"],
  ["number", "number"],
  ["integer", "integer"],
  ["boolean", "boolean"],
  ["array", "list"],
  ["object", "object"],
  ["null", "empty"],
]);

const byFormat = new Map<unknown, Fixed>([
  ["email", "email"],
  ["uri", "url"],
  ["url", "url"],
  ["date", "date"],
  ["time", "time"],
  ["date-time", "moment"],
  ["e164", "phone"],
]);

const counted = {
  minLength: "minLength",
  maxLength: "maxLength",
  minItems: "minItems",
  maxItems: "maxItems",
  minProperties: "minEntries",
  maxProperties: "maxEntries",
  minContains: "minContains",
  maxContains: "maxContains",
} as const;

const bounded = {
  minimum: "minimum",
  maximum: "maximum",
  exclusiveMinimum: "above",
  exclusiveMaximum: "below",
  multipleOf: "multipleOf",
} as const;

function isKeyOf<Table extends object>(table: Table, key: PropertyKey): key is keyof Table {
  return Object.hasOwn(table, key);
}

function word(rule: string, limit: unknown, { messages, locale }: TypeContext): string {
  if (isKeyOf(counted, rule)) return messages[counted[rule]](Number(limit));
  if (isKeyOf(bounded, rule)) return messages[bounded[rule]](formatNumber(Number(limit), locale));
  const list = isList(limit) ? limit.map(String) : [String(limit)];
  switch (rule) {
    case "type":
      return messages[byType.get(list.find((type) => type !== "null") ?? "null") ?? "invalid"];
    case "const":
      return limit === true ? messages.mustTick : messages.constant(plainText(limit));
    case "pattern":
      return messages.pattern(String(limit));
    case "format": {
      const key = byFormat.get(limit);
      return key ? messages[key] : messages.format(String(limit));
    }
    case "oneRequired":
    case "notTogether":
      return messages[rule](list);
    default:
      return messages[byRule.get(rule) ?? "invalid"];
  }
}

/** A failed JSON Schema keyword in plain words. */
export function describe(
  rule: string,
  limit: unknown,
  value: unknown,
  context: TypeContext,
): RuleError {
  const isBlank = (rule === "minLength" && value === "") || (rule === "type" && value === null);
  const told = isBlank ? "required" : rule;
  return { rule: told, message: word(told, limit, context) };
}
