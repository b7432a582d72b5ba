import { getOwn, isPlainObject } from "../../../base/objects.js";
import { toWords } from "../../model/nodes/words.js";
import type { Hints } from "../config/format.js";

/** A JSON Schema object that a library is still writing. */
export type Draft = Record<string, unknown>;

/** Adds hints beneath those of the schema's author. */
export function addHints(draft: Draft, hints: Hints): void {
  const own = getOwn(draft, "x-ui");
  draft["x-ui"] = { ...hints, ...(isPlainObject(own) && own) };
}

export function asDate(draft: Draft, hints?: Hints): Draft {
  addHints(draft, { as: "date", ...hints });
  return Object.assign(draft, { type: "string", format: "date-time" });
}

export function asFile(draft: Draft, hints: Hints = {}): Draft {
  addHints(draft, hints);
  return Object.assign(draft, { type: "string", format: "binary" });
}

export function dateBound(value: unknown): string | undefined {
  return value instanceof Date || typeof value === "number" ? new Date(value).toJSON() : undefined;
}

/** The numbers of a TypeScript enum mean nothing to a user, so they go by their names. */
export function nameNumbers(draft: Draft, entries: unknown): void {
  const values = draft.enum;
  if (!isPlainObject(entries) || !Array.isArray(values) || "enumNames" in draft) return;
  if (!values.some((value) => typeof value === "number")) return;
  const keys = Object.keys(entries);
  draft.enumNames = values.map((value) =>
    toWords(keys.find((key) => entries[key] === value) ?? String(value)),
  );
}

export function noInputFor(library: string, type: string): string {
  return `No input gives a value of ${library}'s type "${type}". Name a widget for it in "x-ui".`;
}
