"use client";

import type { ReactNode } from "react";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { describedBy } from "../../../ui/Field.js";
import { Group } from "../../../ui/Group.js";
import { ClearButton } from "./buttons.js";
import { CollapseButton, CollapseContent, CollapsedSummary } from "./Collapse.js";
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
  const isInSummary = field.depth === 0 && (node.kind !== "union" || snapshot.children.length > 0);
  const error = isInSummary || snapshot.isKeyError ? undefined : snapshot.error;

  const isRequired = snapshot.isRequired && node.kind === "list" && node.minItems > 0;
  // A row has its button in its own heading.
  const isCollapsed = isNamed ? snapshot.isCollapsed : undefined;
  const heading =
    isCollapsed === undefined ? (
      labelContent
    ) : (
      <span className="ft-collapse-heading">
        <CollapseButton field={field} isCollapsed={isCollapsed} />
        {labelContent}
        {isCollapsed && <CollapsedSummary field={field} />}
      </span>
    );
  return (
    <div
      className="ft-group"
      role={isGroup ? "group" : undefined}
      id={`${id}-box`}
      tabIndex={error ? -1 : undefined}
      aria-label={isGroup ? label : undefined}
      aria-describedby={describedBy({ id, help: isCollapsed ? undefined : help, error })}
      data-kind={node.kind}
      data-collapsed={isCollapsed ? "" : undefined}
      data-root={isRoot ? "" : undefined}
      data-bare={isLabelHidden ? "" : undefined}
      data-nested={field.depth > 1 ? "" : undefined}
      data-span={isLabelHidden ? undefined : node.hints.span}
      data-invalid={error ? "" : undefined}
    >
      <Group
        kind={isRoot ? "form" : node.kind}

        label={isNamed ? heading : undefined}
        help={isCollapsed ? undefined : helpContent}
        error={error}
        isRequired={isRequired && !environment.isReadOnly}
        tooltip={isNamed && tooltipOf(node, label, environment)}
        action={action}
        helpId={`${id}-help`}
        errorId={`${id}-error`}
      >
        {snapshot.offersClear && !snapshot.isReadOnly && !environment.isReadOnly && (
          <ClearButton field={field} />
        )}
        {isCollapsed === undefined ? (
          children
        ) : (
          <CollapseContent field={field} isCollapsed={isCollapsed}>
            {children}
          </CollapseContent>
        )}
      </Group>
    </div>
  );
}
