import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { core } from "zod/mini";
import { getOwn } from "../../base/objects.js";
import { startsWith, valueAt, type Path } from "../../base/path.js";
import { clearedValue } from "../model/clearedValue.js";
import { fieldAt } from "../model/fields.js";
import type { Node } from "../model/node.js";
import type { RuleError, TypeContext } from "../types/TypeDefinition.js";
import type { RuleErrorAtPath } from "./checkHints.js";
import { describe } from "./describe.js";
import { readStockIssue } from "./readStockIssue.js";

type RawIssue = core.$ZodRawIssue;

interface ZodLike {
  safeParseAsync(
    value: unknown,
    options: { error: (issue: RawIssue) => string | undefined },
  ): Promise<{ data?: unknown; error?: { issues: core.$ZodIssue[] } }>;
}

function isZod(schema: StandardSchemaV1): schema is StandardSchemaV1 & ZodLike {
  return schema["~standard"].vendor === "zod" && "safeParseAsync" in schema;
}

function toPath(steps: StandardSchemaV1.Issue["path"] = []): Path {
  return Array.from(steps)
    .map((step) => (typeof step === "object" ? step.key : step))
    .map((key) => (typeof key === "number" ? key : String(key)));
}

const zodFormats: Record<string, string> = { datetime: "date-time" };
const zodTypes: Record<string, string> = { int: "integer", record: "object", tuple: "array" };

/** The JSON Schema keyword that says what a Zod issue does, and its limit. */
function asKeyword(issue: RawIssue): [rule: string, limit?: unknown] | undefined {
  switch (issue.code) {
    case "invalid_type":
      return ["type", zodTypes[issue.expected] ?? issue.expected];
    case "too_small":
    case "too_big": {
      const [side, limit] =
        issue.code === "too_small" ? ["min", issue.minimum] : ["max", issue.maximum];
      if (issue.origin === "string") return [`${side}Length`, limit];
      if (issue.origin === "array") return [`${side}Items`, limit];
      // The field types have their own messages for the limits of dates and files.
      if (issue.origin === "date" || issue.origin === "file") return ["invalid"];
      if (issue.inclusive) return [`${side}imum`, limit];
      return [side === "min" ? "exclusiveMinimum" : "exclusiveMaximum", limit];
    }
    case "not_multiple_of":
      return ["multipleOf", issue.divisor];
    case "invalid_value":
      return issue.values.length === 1 ? ["const", issue.values[0]] : ["enum"];
    case "invalid_format":
      if (issue.format === "regex") return ["pattern", issue.pattern];
      if (/with|includes|case/.test(issue.format)) return undefined;
      return ["format", zodFormats[issue.format] ?? issue.format];
    case "unrecognized_keys":
      return ["unknownKey"];
    case "invalid_key":
      return ["propertyNames"];
    default:
      return ["invalid"];
  }
}

/**
 * Whether the app has called `z.config({ customError })`. Zod may not be installed, so it can't be
 * imported and asked. From 4.4 it shares its settings through this global.
 */
function hasOwnErrorMap(): boolean {
  return Boolean(getOwn(Reflect.get(globalThis, "__zod_globalConfig"), "customError"));
}

/** The schema's shape, and the errors that it finds in the same value. */
interface ShapeView {
  root: Node;
  fromShape: () => RuleErrorAtPath[];
}

/** Whether there is no value at a path, or only the "" that a blank input stands for. */
function isBlank(root: Node, whole: unknown, path: Path): boolean {
  const value = valueAt(whole, path);
  if (value !== "") return value === undefined;
  const node = fieldAt(root, path)?.node;
  return node !== undefined && clearedValue(node) === "";
}

const marker = "\0";

export interface StandardResult {
  errors: RuleErrorAtPath[];
  output: unknown;
}

/** Runs a Zod schema, with plain words wherever its author wrote no message. */
async function checkZod(
  schema: ZodLike,
  value: unknown,
  context: TypeContext,
  { root, fromShape }: ShapeView,
): Promise<StandardResult> {
  const worded: RuleError[] = [];
  // Zod asks this only about issues with no message of their own. The answer is a ticket.
  const error = (issue: RawIssue): string | undefined => {
    const keyword = hasOwnErrorMap() ? undefined : asKeyword(issue);
    if (!keyword) return undefined;
    return marker + (worded.push(describe(keyword[0], keyword[1], issue.input, context)) - 1);
  };
  const result = await schema.safeParseAsync(value, { error });

  const errors = (result.error?.issues ?? []).flatMap((issue): RuleErrorAtPath[] => {
    const path = toPath(issue.path);
    const error = issue.message.startsWith(marker)
      ? worded[Number(issue.message.slice(1))]
      : undefined;
    if (!error) return [{ path, rule: "custom", message: context.translate(issue.message) }];
    if (isBlank(root, value, path)) {
      return [{ path, rule: "required", message: context.messages.required }];
    }
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => ({ ...error, path: [...path, key] }));
    }
    // The shape's validator knows which branch the user chose.
    const isUnion = issue.code === "invalid_union";
    const inBranch = isUnion ? fromShape().filter((one) => startsWith(one.path, path)) : [];
    return inBranch.length > 0 ? inBranch : [{ ...error, path }];
  });
  return { errors, output: errors.length > 0 ? value : result.data };
}

/** Validates with the user's own schema, so that its refinements and transforms hold. */
export async function checkStandard(
  schema: StandardSchemaV1,
  value: unknown,
  context: TypeContext,
  { root, fromShape }: ShapeView,
): Promise<StandardResult> {
  if (isZod(schema)) return checkZod(schema, value, context, { root, fromShape });
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return { errors: [], output: result.value };
  const { vendor } = schema["~standard"];
  const errors = Array.from(result.issues).flatMap((issue): RuleErrorAtPath[] => {
    const path = toPath(issue.path);
    const stock = readStockIssue(vendor, issue);
    if (!stock) return [{ path, rule: "custom", message: context.translate(issue.message) }];
    if (isBlank(root, value, path))
      return [{ path, rule: "required", message: context.messages.required }];
    const { rule, limit, isUnion } = stock;
    // The shape mostly has the same rule, and its validator has plain words for it.
    const isSamePlace = (one: RuleErrorAtPath): boolean =>
      startsWith(one.path, path) && (isUnion === true || one.path.length === path.length);
    const same = rule === undefined ? fromShape().filter(isSamePlace) : [];
    if (same.length > 0) return same;
    return [{ path, ...describe(rule ?? "invalid", limit, valueAt(value, path), context) }];
  });
  return { errors, output: value };
}
