"use client";

import type { ReactNode } from "react";
import type { Node } from "../../../schema/node.js";
import type { FormEnvironment } from "../context.js";
import type { Slot } from "../state/Slot.js";
import { ErrorNote, Tip } from "./Notes.js";

interface FieldFrameProps {
  /** The control's. The ids of the other parts are made from it. */
  id: string;
  node: Node;
  label: string;
  help: string | undefined;
  error: string | undefined;
  isBare: boolean | undefined;
  /** A checkbox or a switch, which draws its label beside itself. */
  isBox: boolean;
  /** Several controls, which a `<label>` can't name. */
  isGroup: boolean;
  isRequired: boolean;
  onBlur: () => void;
  input: ReactNode;
  /** What the field is busy with. */
  status: string | undefined;
  /** For the programmer. */
  warning: string | undefined;
}

/** A slot's help text, unless something around it shows the same or repeats it on every row. */
export function helpOf(
  { node, parent, role }: Slot,
  isBare: boolean | undefined,
  { kindContext }: FormEnvironment,
): string | undefined {
  const { description } = node;
  const isSaid = role === "branch" ? description === parent?.node.description : isBare;
  return description && !isSaid ? kindContext.translate(description) : undefined;
}

/** A function and not a component, since a large form would mount a thousand more of those. */
export function frameField(props: FieldFrameProps): ReactNode {
  const { id, node, label, help, error, isBare, isBox, isGroup } = props;
  const { span, tooltip } = node.hints;
  const className = isBare ? "ft-visually-hidden" : "ft-field-label";
  const caption = isGroup ? (
    <span className={className} id={`${id}-label`}>
      {label}
    </span>
  ) : (
    <label className={className} htmlFor={id}>
      {label}
    </label>
  );
  const isInline = isBox && !isBare;
  const tip = tooltip && !isBare && <Tip text={tooltip} label={label} />;
  return (
    <div
      className="ft-field"
      id={`${id}-box`}
      data-span={isBare ? undefined : span}
      data-invalid={error ? "" : undefined}
      data-required={props.isRequired ? "" : undefined}
      data-inline={isInline ? "" : undefined}
      onBlur={props.onBlur}
    >
      {!isInline && caption}
      {!isInline && tip}
      {props.input}
      {isInline && tip}
      {props.status && (
        <p className="ft-field-help" role="status">
          {props.status}
        </p>
      )}
      {props.warning && (
        <p className="ft-notice" data-tone="warning" lang="en">
          {props.warning}
        </p>
      )}
      {error && <ErrorNote id={`${id}-error`} error={error} />}
      {help && (
        <p className="ft-field-help" id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
}
