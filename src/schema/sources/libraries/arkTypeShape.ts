import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import type { Report } from "../Report.js";
import { asDate, asFile, dateBound, noInputFor, type Draft } from "./marks.js";
import { inputShape, type Shape } from "./Shape.js";

/** What ArkType hands to a fallback, for a rule that JSON Schema can't express. */
interface Unexpressed {
  /** The schema without that rule. */
  base: Draft;
  after?: unknown;
  before?: unknown;
  proto?: { name: string };
  domain?: string;
  value?: unknown;
}

export function arkTypeShape(source: StandardJSONSchemaV1, report: Report): Shape["schema"] {
  function withoutInput(base: Draft, type = ""): Draft {
    report.warn([], noInputFor("ArkType", type));
    return base;
  }
  const fallback: Record<string, (rule: Unexpressed) => unknown> = {
    date: ({ base, after, before }) =>
      asDate(base, { min: dateBound(after), max: dateBound(before) }),
    proto: ({ base, proto }) =>
      proto?.name === "File" || proto?.name === "Blob"
        ? asFile(base)
        : withoutInput(base, proto?.name),
    domain: ({ base, domain }) => withoutInput(base, domain),
    predicate: ({ base }) => (base.type === "string" ? { ...base, "x-refined": true } : base),
    defaultValue: ({ value }) => dateBound(value),
    default: ({ base }) => base,
  };
  return inputShape(source, { fallback });
}
