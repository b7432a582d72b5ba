import { pathToName, type Path } from "../../base/path.js";
import type { Diagnostic } from "../model/model.js";
import { SchemaError } from "../SchemaError.js";
import type { TypeRegistry } from "../types/registry.js";
import type { Checks } from "./Checks.js";

/** Collects a schema's errors, so that its author sees them all at once. */
export class Report {
  private readonly errors: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  readonly warnings: Diagnostic[] = [];
  readonly checks: Checks;
  readonly types: TypeRegistry;

  constructor(checks: Checks, types: TypeRegistry) {
    this.types = types;
    this.checks = checks;
  }

  error(path: Path, message: string): void {
    this.add(this.errors, path, message);
  }

  warn(path: Path, message: string): void {
    this.add(this.warnings, path, message);
  }

  /** Throws if there is any error so far. */
  stopOnErrors(): void {
    if (this.errors.length > 0) throw new SchemaError(this.errors);
  }

  private add(list: Diagnostic[], place: Path, message: string): void {
    const path = pathToName(place);
    const key = `${path}\n${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    list.push({ path, message });
  }
}
