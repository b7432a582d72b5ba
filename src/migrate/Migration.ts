import type { CompileOptions, Diagnostic, Hints } from "../schema/index.js";

/** The options of `fromRjsf` and `fromJsonForms`. */
export type MigrationOptions = Pick<CompileOptions, "refs">;

/** A UI schema in this library's terms. */
export interface Migration<Schema extends object = object> {
  /** Spread these onto `SchemaForm`, or pass them to `compile` as its options. */
  props: {
    /** The schema that was given, unchanged. */
    schema: Schema;
    /** Hints by data pointer. */
    ui: Record<string, Hints>;
    /** The documents that were given, if any. */
    refs?: CompileOptions["refs"];
    /** Set if the UI schema names the submit button. */
    submitLabel?: string;
  };
  /** What was not carried over, or only in part. Each `path` is a place in the UI schema. */
  notes: Diagnostic[];
}
