"use client";

import { useId, type AriaAttributes, type ReactNode } from "react";

/** Text beside a control that explains its value, linked to it by `aria-describedby`. */
export function useNote(
  text: string | undefined,
  control: AriaAttributes,
): [note: ReactNode, describedBy: string | undefined] {
  const id = useId();
  const others = control["aria-describedby"];
  if (!text) return [null, others];
  const note = <bdi id={id}>{text}</bdi>;
  return [note, others ? `${others} ${id}` : id];
}
