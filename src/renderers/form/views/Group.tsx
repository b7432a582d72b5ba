"use client";

import type { ReactNode } from "react";
import { idOf, useEnvironment } from "../context.js";
import { helpOf, labelOf } from "./labels.js";
import { ErrorNote, Tip } from "./Notes.js";
import type { ViewProps } from "./ViewProps.js";

interface GroupProps extends ViewProps {
  /** Stands at the end of the heading's line. */
  action?: ReactNode;
  children: ReactNode;
}

/** The frame of an object, a list or a union: its name, its help and its own error. */
export function Group({ slot, view, node, isBare, action, children }: GroupProps): ReactNode {
  const environment = useEnvironment();
  const id = idOf(environment, slot);
  const label = labelOf(slot, environment);
  const help = helpOf(slot, isBare, environment);
  const isRoot = slot.role === "root";
  const isNamed = !isBare && (!isRoot || node.title !== undefined);
  const isGroup = slot.role !== "branch" && (isNamed || !isRoot);
  // The summary tells the errors of the form as a whole.
  const error = slot.depth === 0 || view.isKeyError ? undefined : view.error;
  const notes = [error && `${id}-error`, help && `${id}-help`].filter(Boolean);
  const isRequired = view.isRequired && node.kind === "list" && node.minItems > 0;
  return (
    <div
      className="ft-group"
      role={isGroup ? "group" : undefined}
      id={`${id}-box`}
      tabIndex={error ? -1 : undefined}
      aria-label={isGroup ? label : undefined}
      aria-describedby={notes.join(" ") || undefined}
      data-kind={node.kind}
      data-root={isRoot ? "" : undefined}
      data-bare={isBare ? "" : undefined}
      data-nested={slot.depth > 1 ? "" : undefined}
      data-span={isBare ? undefined : node.hints.span}
      data-invalid={error ? "" : undefined}
      data-required={isRequired && !environment.isReadOnly ? "" : undefined}
    >
      {(isNamed || action) && (
        <div className="ft-group-head">
          {isNamed && <span className="ft-group-title">{label}</span>}
          {isNamed && node.hints.tooltip && <Tip text={node.hints.tooltip} label={label} />}
          {action}
        </div>
      )}
      {help && (
        <p className="ft-field-help" id={`${id}-help`}>
          {help}
        </p>
      )}
      {error && <ErrorNote id={`${id}-error`} error={error} />}
      {children}
    </div>
  );
}
