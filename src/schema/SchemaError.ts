import type { Diagnostic } from "./model/model.js";

/** A schema that can't be used. `diagnostics` lists every error found. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  /** Each error, with its place in the schema. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const lines = diagnostics.map(({ path, message }) => (path ? `${path}: ${message}` : message));
    super(lines.join("\n"));
    this.diagnostics = diagnostics;
  }
}
