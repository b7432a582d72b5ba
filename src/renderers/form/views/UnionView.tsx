"use client";

import { useMemo, type ReactNode } from "react";
import type { UnionNode } from "../../../schema/model/node.js";
import { Select } from "../../../ui/Select.js";
import { editTree } from "../store/edits.js";
import { pickBranch } from "../tree/pickBranch.js";
import { noBranch } from "../tree/syncUnion.js";
import { branchLabels } from "./branchLabels.js";
import { idOf, useEnvironment } from "./context.js";
import { FieldView } from "./FieldView.js";
import { GroupFrame } from "./GroupFrame.js";
import { labelOf } from "./labels.js";
import type { ViewProps } from "./ViewProps.js";

export function UnionView(props: ViewProps<UnionNode>): ReactNode {
  const { field, snapshot, node } = props;
  const environment = useEnvironment();
  const { store, messages } = environment;
  const [branch] = snapshot.children;
  const options = useMemo(() => {
    const branches = branchLabels(node, environment).map((label, index) => ({
      label,
      value: String(index),
    }));
    return [{ label: environment.messages.noBranch, value: "" }, ...branches];
  }, [node, environment]);

  function pick(value: string): void {
    const index = value === "" ? noBranch : Number(value);
    if (index !== field.interaction.branch)
      editTree(store, field, (tree) => pickBranch(tree, field, index));
  }

  const isUnnamed = field.role === "root" && node.title === undefined;
  return (
    <GroupFrame {...props}>
      <div className="ft-union" data-simple={snapshot.isSimple ? "" : undefined}>
        <Select
          size="m"
          className="ft-union-picker"
          id={idOf(environment, field)}
          aria-label={isUnnamed ? messages.branch : messages.branchOf(labelOf(field, environment))}
          options={options}
          value={snapshot.branch === noBranch ? "" : String(snapshot.branch)}
          readOnly={snapshot.isReadOnly || environment.isReadOnly}
          onChange={pick}
        />
        {branch && <FieldView key={branch.id} field={branch} isLabelHidden />}
      </div>
    </GroupFrame>
  );
}
