import type { StandardSchemaV1 } from "@standard-schema/spec";
import { getOwn } from "../../base/objects.js";

/** An issue in its library's own words, which are written for developers. */
export interface StockIssue {
  /** The JSON Schema keyword that says the same. Without one, the schema's shape is asked. */
  rule?: string;
  limit?: unknown;
  /** No branch of a union took the value, so the cause may lie deeper. */
  isUnion?: boolean;
}

function readValibot(issue: StandardSchemaV1.Issue): StockIssue | undefined {
  const { message } = issue;
  const ending = `eceived ${String(getOwn(issue, "received"))}`;
  if (!message.startsWith("Invalid ") || !message.endsWith(ending)) return undefined;
  const type = getOwn(issue, "type");
  const limit = getOwn(issue, "requirement");
  // The shape would count the spaces that `v.trim()` has taken off.
  const input = getOwn(issue, "input");
  if (typeof input === "string") {
    if (input === "" && (type === "non_empty" || type === "min_length"))
      return { rule: "required" };
    if (type === "min_length") return { rule: "minLength", limit };
    if (type === "max_length") return { rule: "maxLength", limit };
  }
  if (type === "check") return { rule: "invalid" };
  if (type === "variant") return { rule: "enum" };
  if (type === "iso_time" || type === "iso_time_second") return { rule: "format", limit: "time" };
  if (type === "iso_date_time") return { rule: "pattern", limit: "YYYY-MM-DDThh:mm" };
  return { isUnion: type === "union" };
}

function readArkType(issue: StandardSchemaV1.Issue): StockIssue | undefined {
  const meta: unknown = Reflect.get(issue, "meta");
  const code: unknown = Reflect.get(issue, "code");
  const isWorded = ["message", "problem", "expected"].some((key) => getOwn(meta, key));
  if (isWorded || !issue.message.includes("must be")) return undefined;
  if (code !== "predicate") return { isUnion: code === "union" || code === "discriminant" };
  if (issue.message.includes("valid according to")) return { rule: "invalid" };
  // A keyword such as "string.url" is a predicate too. Any other was worded with `ctx.mustBe`.
  return (getOwn(meta, "keyword") ?? getOwn(meta, "format")) ? {} : undefined;
}

/** Undefined where the schema's author wrote the message, or where that can't be told. */
export function readStockIssue(
  vendor: string,
  issue: StandardSchemaV1.Issue,
): StockIssue | undefined {
  if (vendor === "valibot") return readValibot(issue);
  return vendor === "arktype" ? readArkType(issue) : undefined;
}
