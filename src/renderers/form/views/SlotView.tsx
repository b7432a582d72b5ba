"use client";

import { memo, type ReactNode } from "react";
import { useView } from "../context.js";
import { LeafView } from "./LeafView.js";
import { ObjectView } from "./ObjectView.js";
import type { SlotProps } from "./ViewProps.js";
import { onDemand } from "../onDemand.js";

const ListView = onDemand((loaded) => loaded.ListView);
const UnionView = onDemand((loaded) => loaded.UnionView);

/** Draws a slot. It renders again only when that slot's own view changes. */
export const SlotView = memo(function SlotView(props: SlotProps): ReactNode {
  const view = useView(props.slot);
  const { node } = view;
  if (view.isLeaf || node.kind === "scalar") return <LeafView {...props} view={view} node={node} />;
  switch (node.kind) {
    case "object":
      return <ObjectView {...props} view={view} node={node} />;
    case "list":
      return <ListView {...props} view={view} node={node} />;
    case "union":
      return <UnionView {...props} view={view} node={node} />;
  }
});
