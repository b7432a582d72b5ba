import type { Option } from "formtable";
import type { ReactNode } from "react";
import { Badge } from "../parts/feedback.js";

/** An option's label, in a chip if it has a tone. */
export function optionLabel({ label, tone }: Option): ReactNode {
  return tone ? <Badge tone={tone === "neutral" ? undefined : tone}>{label}</Badge> : label;
}
