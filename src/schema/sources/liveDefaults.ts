import { isEqual } from "../../base/equality.js";
import { isList, isPlainObject } from "../../base/objects.js";

/** Gives a default that the schema itself fills in. It may be another one on each call. */
export type GetDefault = () => unknown;

/** The live default of each JSON Schema object that was written from a default of Zod or Valibot. */
export const liveDefaults = new WeakMap<object, GetDefault>();

// Zod copies its output through JSON, so a function can't ride along. Its number does.
const marker = "x-live-default";

/** Collects the defaults of one conversion to JSON Schema. */
export class LiveDefaultCollector {
  private readonly getters: GetDefault[] = [];

  mark(jsonSchema: Record<string, unknown>, getDefault: GetDefault): void {
    if ("default" in jsonSchema) jsonSchema[marker] = this.getters.push(getDefault) - 1;
  }

  /** Swaps the marks in the finished schema for entries of `liveDefaults`. */
  register(schema: unknown): void {
    if (this.getters.length === 0) return;
    if (isList(schema)) return schema.forEach((item) => this.register(item));
    if (!isPlainObject(schema)) return;
    const index = schema[marker];
    const getDefault = typeof index === "number" ? this.getters[index] : undefined;
    if (getDefault) {
      delete schema[marker];
      liveDefaults.set(schema, getDefault);
      // One sample of a random id would be taken for everyone's default.
      if (!isEqual(getDefault(), getDefault())) delete schema.default;
    }
    for (const inner of Object.values(schema)) this.register(inner);
  }
}
