"use client";

import { useState, type ReactNode } from "react";
import { TimeInput } from "../../../fields/inputs/TimeInput.js";
import { fromClock, splitTime } from "../../../schema/types/times.js";
import { lineProps, type WidgetViewProps } from "./lineProps.js";

/** Shows a time's offset beside it, and keeps that offset through an edit. */
export function TimeWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node } = context;
  const [stored, storedOffset] = splitTime(typeof control.value === "string" ? control.value : "");
  const [firstOffset] = useState(storedOffset);
  const [typed, setTyped] = useState("");
  const offset = storedOffset || firstOffset;
  const isEcho = typed !== "" && fromClock(typed, offset, node) === control.value;
  const clock = isEcho ? typed : stored.replace(/^(.{5}):00$/, "$1");
  // A stored time that has no offset is not shown with one.
  const zone = stored === "" ? splitTime(fromClock("00:00", offset, node))[1] : storedOffset;
  const line = lineProps(control, context);
  return (
    <TimeInput
      {...line}
      qualifierEnd={line.qualifierEnd ?? (zone ? `UTC${zone.replace(/z/i, "")}` : undefined)}
      value={clock}
      min={node.min?.toString()}
      max={node.max?.toString()}
      step={node.step}
      onChanging={(next) => {
        setTyped(next ?? "");
        control.onChanging(next === clock ? control.value : next && fromClock(next, offset, node));
      }}
    />
  );
}
