import type { Resource } from "formtable/admin";
import type { JsonSchema } from "formtable/schema";
import type { UiAnalysis } from "./analyseUiSchema.js";
import type { Problem } from "./problems.js";

/** What a usable source comes to. */
export type Outcome =
  | {
      kind: "schema";
      schema: Resource["schema"];
      json: JsonSchema;
      submitLabel?: string;
      release?: () => void;
    }
  | { kind: "api"; resources: readonly Resource[]; release?: undefined };

export interface Analysis {
  problems: readonly Problem[];
  /** Missing when a problem is an error. */
  outcome?: Outcome;
  /** Set when a usable JSON Schema has a UI schema. */
  ui?: UiAnalysis;
}
