"use client";

import { memo, type ReactNode } from "react";
import { useComponents } from "../../../ui/components.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { useEnvironment } from "./context.js";
import { drawLeaf } from "./drawLeaf.js";
import { ListView } from "./ListView.js";
import { ObjectView } from "./ObjectView.js";
import { UnionView } from "./UnionView.js";
import type { FieldViewProps } from "./ViewProps.js";

/** Draws a field. It renders again only when that field's own snapshot changes. */
export const FieldView = memo(function FieldView(props: FieldViewProps): ReactNode {
  const environment = useEnvironment();
  const snapshot = useStore(environment.store.snapshots.storeOf(props.field));
  const { Field } = useComponents();
  const { node } = snapshot;
  if (snapshot.isLeaf || node.kind === "scalar")
    return drawLeaf(props, snapshot, environment, Field);
  switch (node.kind) {
    case "object":
      return <ObjectView {...props} snapshot={snapshot} node={node} />;
    case "list":
      return <ListView {...props} snapshot={snapshot} node={node} />;
    case "union":
      return <UnionView {...props} snapshot={snapshot} node={node} />;
  }
});
