"use client";

import type { ReactNode } from "react";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { describedBy } from "../../../ui/Field.js";
import { Group } from "../../../ui/Group.js";
import { idOf, useEnvironment } from "./context.js";
import { textsOf } from "./labels.js";
import { tooltipOf } from "./tooltipOf.js";
import type { ViewProps } from "./ViewProps.js";

interface GroupFrameProps extends ViewProps<Exclude<Node, ScalarNode>> {
  /** Stands at the end of the heading's line. */
  action?: ReactNode;
  children: ReactNode;
}

/** The frame of an object, a list or a union: its name, its help and its own error. */
export function GroupFrame({
  field,
  snapshot,
  node,
  isLabelHidden,
  action,
  children,
}: GroupFrameProps): ReactNode {
  const environment = useEnvironment();
  const id = idOf(environment, field);
  const { label, help, labelContent, helpContent } = textsOf(field, isLabelHidden, environment);
  const isRoot = field.role === "root";
  const isNamed = !isLabelHidden && (!isRoot || node.title !== undefined);
  const isGroup = field.role !== "branch" && (isNamed || !isRoot);
  // The summary tells the errors of the form as a whole.
  const error = field.depth === 0 || snapshot.isKeyError ? undefined : snapshot.error;

  const isRequired = snapshot.isRequired && node.kind === "list" && node.minItems > 0;
  return (
    <div
      className="ft-group"
      role={isGroup ? "group" : undefined}
      id={`${id}-box`}
      tabIndex={error ? -1 : undefined}
      aria-label={isGroup ? label : undefined}
      aria-describedby={describedBy({ id, help, error })}
      data-kind={node.kind}
      data-root={isRoot ? "" : undefined}
      data-bare={isLabelHidden ? "" : undefined}
      data-nested={field.depth > 1 ? "" : undefined}
      data-span={isLabelHidden ? undefined : node.hints.span}
      data-invalid={error ? "" : undefined}
    >
      <Group
        kind={isRoot ? "form" : node.kind}
        label={isNamed ? labelContent : undefined}
        help={helpContent}
        error={error}
        isRequired={isRequired && !environment.isReadOnly}
        tooltip={isNamed && tooltipOf(node, label, environment)}
        action={action}
        helpId={`${id}-help`}
        errorId={`${id}-error`}
      >
        {children}
      </Group>
    </div>
  );
}
