import type { LocateHint } from "./expressions/checkNames.js";
import type { SchemaObject } from "./json/keywords.js";
import type { Node } from "./node.js";
import type { Path } from "./path.js";
import type { Report } from "./Report.js";

/** Checks that not every caller needs at once. They are passed in, so that bundles can drop them. */
export interface Checks {
  /** That an expression parses. */
  syntax?: (source: string, at: Path, report: Report) => void;
  /** That hints name fields which exist. */
  names?: (root: Node, locate: LocateHint, report: Report) => void;
  /** Warnings about one JSON Schema object. Only `compile` has anyone to tell them to. */
  advise?: (schema: SchemaObject, at: Path, report: Report) => void;
}
