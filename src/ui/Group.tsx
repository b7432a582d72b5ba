"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";

/** The heading and content of an object, a list, a union or a layout's section. */
export interface GroupProps {
  /** "form" is the outermost group, whose label is the schema's title. */
  kind: "form" | "section" | "object" | "list" | "union";
  /** Undefined where something around the group names it. */
  label?: ReactNode;
  /** Text that explains the group. */
  help?: ReactNode;
  /** The text of an error of the group as a whole. */
  error?: string;
  /** A list that needs at least one row. */
  isRequired: boolean;
  /** The button that shows the `tooltip` hint, to go beside the label. */
  tooltip?: ReactNode;
  /** The button that removes the group, to go at the end of the label's line. */
  action?: ReactNode;
  /** The id for the help's element. The group is described by it. */
  helpId: string;
  /** The id for the error's element. The group is described by it. */
  errorId: string;
  /** The fields or rows in the group. */
  children: ReactNode;
}

export function DefaultGroup(props: GroupProps): ReactNode {
  const { label, help, error, tooltip, action, children } = props;
  return (
    <>
      {(label !== undefined || action) && (
        <div className="ft-group-head">
          {label !== undefined && (
            <span
              className="ft-group-title"
              data-kind={props.kind}
              data-required={props.isRequired ? "" : undefined}
            >
              {label}
            </span>
          )}
          {tooltip}
          {action}
        </div>
      )}
      {help && (
        <p className="ft-field-help" id={props.helpId}>
          {help}
        </p>
      )}
      {error && (
        <p className="ft-field-error" id={props.errorId}>
          {error}
        </p>
      )}
      {children}
    </>
  );
}

export const Group = replaceable("Group", DefaultGroup);
