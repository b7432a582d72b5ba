import type { Option } from "formtable";
import type { ReactNode } from "react";
import { BadgePart } from "@/components/formtable/parts/feedback";

/** An option's label, in a badge if it has a tone. */
export function OptionLabel({ label, tone }: Pick<Option, "label" | "tone">): ReactNode {
  return tone ? <BadgePart tone={tone === "neutral" ? undefined : tone}>{label}</BadgePart> : label;
}
