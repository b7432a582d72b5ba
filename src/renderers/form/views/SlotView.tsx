"use client";

import { memo, type ReactNode } from "react";
import { useEnvironment, useView } from "../context.js";
import { drawLeaf } from "./drawLeaf.js";
import { ListView } from "./ListView.js";
import { ObjectView } from "./ObjectView.js";
import { UnionView } from "./UnionView.js";
import type { SlotProps } from "./ViewProps.js";

/** Draws a slot. It renders again only when that slot's own view changes. */
export const SlotView = memo(function SlotView(props: SlotProps): ReactNode {
  const view = useView(props.slot);
  const environment = useEnvironment();
  const { node } = view;
  if (view.isLeaf || node.kind === "scalar") return drawLeaf(props, view, environment);
  switch (node.kind) {
    case "object":
      return <ObjectView {...props} view={view} node={node} />;
    case "list":
      return <ListView {...props} view={view} node={node} />;
    case "union":
      return <UnionView {...props} view={view} node={node} />;
  }
});
