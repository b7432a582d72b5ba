"use client";

import type { ReactNode } from "react";
import { formatValue } from "../../../data/records/formatValue.js";
import { isFlag, isHiddenField } from "../../../schema/types/traits.js";
import { Button } from "../../../ui/Button.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { setCollapsed } from "../store/sections.js";
import type { FieldState } from "../tree/FieldState.js";
import { forEachField } from "../tree/walk.js";
import { idOf, useEnvironment, type FormEnvironment } from "./context.js";
import { ErrorCount } from "./ErrorCount.js";
import { labelOf } from "./labels.js";

interface CollapseProps {
  field: FieldState;
  isCollapsed: boolean;
}

const summaryLength = 3;

/** The first few values that will be sent. Secrets are left out. */
function summaryOf(field: FieldState, { typeContext }: FormEnvironment): string {
  const texts: string[] = [];
  forEachField(field, ({ isLeaf, node, payload, lineage }) => {
    if (texts.length === summaryLength || !isLeaf || isFlag(node) || isHiddenField(node)) return;
    if (lineage.some((one) => one.payload == null || one.node.writeOnly)) return;
    const text = formatValue(node, payload, typeContext);
    if (text) texts.push(text);
  });
  return texts.join(" · ");
}

export function CollapseButton({ field, isCollapsed }: CollapseProps): ReactNode {
  const environment = useEnvironment();
  return (
    <Button
      variant="icon"
      size="s"
      className="ft-collapse-button"
      icon={isCollapsed ? "chevronEnd" : "chevronDown"}
      aria-label={environment.messages.detailsOf(labelOf(field, environment))}
      aria-expanded={!isCollapsed}
      aria-controls={idOf(environment, field, "content")}
      onClick={() => setCollapsed(environment.store, field, !isCollapsed)}
    />
  );
}

/** What stands for the fields of a collapsed group or row. */
export function CollapsedSummary({ field }: { field: FieldState }): ReactNode {
  const environment = useEnvironment();
  const summary = useStore(environment.store.state, () => summaryOf(field, environment));
  return (
    <>
      <span className="ft-collapse-summary">{summary}</span>
      <ErrorCount fields={[field]} />
    </>
  );
}

/** It stays mounted, so that text which can't be read yet is still there when it opens. */
export function CollapseContent({
  field,
  isCollapsed,
  children,
}: CollapseProps & { children: ReactNode }): ReactNode {
  const id = idOf(useEnvironment(), field, "content");
  return (
    <div className="ft-collapse-content" id={id} hidden={isCollapsed}>
      {children}
    </div>
  );
}
