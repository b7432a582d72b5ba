import type { Path } from "../../base/path.js";
import type { LocateHint } from "../expressions/checkNames.js";
import type { Node } from "../model/node.js";
import type { SchemaObject } from "./json/keywords.js";
import type { Report } from "./Report.js";

/** The checks that a schema gets besides those of its shape. */
export interface Checks {
  /** That an expression parses. */
  syntax: (source: string, at: Path, report: Report) => void;
  /** That hints name fields which exist. */
  names: (root: Node, locate: LocateHint, report: Report) => void;
  /** Warnings about one JSON Schema object. Only `compile` has anyone to tell them to. */
  advise?: (schema: SchemaObject, at: Path, report: Report) => void;
}
