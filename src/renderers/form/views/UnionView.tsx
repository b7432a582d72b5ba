"use client";

import { useMemo, type ReactNode } from "react";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import type { UnionNode } from "../../../schema/model/node.js";
import { idOf, useEnvironment } from "../context.js";
import { pickBranch } from "../state/edits.js";
import { noBranch } from "../state/projectUnion.js";
import { branchLabels } from "./branchLabels.js";
import { Group } from "./Group.js";
import { labelOf } from "./labels.js";
import { SlotView } from "./SlotView.js";
import type { ViewProps } from "./ViewProps.js";

export function UnionView(props: ViewProps<UnionNode>): ReactNode {
  const { slot, view, node } = props;
  const environment = useEnvironment();
  const { store, messages } = environment;
  const [branch] = view.children;
  const options = useMemo(
    () => branchLabels(node, environment).map((label, value) => ({ label, value })),
    [node, environment],
  );

  function pick(value: unknown): void {
    const index = typeof value === "number" ? value : noBranch;
    if (index !== slot.branch) store.change(slot, (tree) => pickBranch(tree, slot, index));
  }

  const isUnnamed = slot.role === "root" && node.title === undefined;
  return (
    <Group {...props}>
      <div className="ft-union" data-simple={view.isSimple ? "" : undefined}>
        <SelectInput
          className="ft-union-picker"
          id={idOf(environment, slot)}
          aria-label={isUnnamed ? messages.branch : messages.branchOf(labelOf(slot, environment))}
          options={options}
          value={view.branch === noBranch ? null : view.branch}
          emptyLabel={messages.noBranch}
          isReadOnly={view.isReadOnly || environment.isReadOnly}
          onChanging={pick}
        />
        {branch && <SlotView key={branch.id} slot={branch} isBare />}
      </div>
    </Group>
  );
}
