import type { Resource } from "formtable/admin";
import type { JsonSchema } from "formtable/schema";
import type { Problem } from "./problems.js";

/** What a usable source comes to. */
export type Outcome =
  | { kind: "schema"; schema: Resource["schema"]; json: JsonSchema; release?: () => void }
  | { kind: "api"; resources: readonly Resource[]; release?: undefined };

export interface Analysis {
  problems: readonly Problem[];
  /** Missing when a problem is an error. */
  outcome?: Outcome;
}
