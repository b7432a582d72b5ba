"use client";

import { useId, useMemo, type ReactNode } from "react";
import { labelLeaves } from "../../../data/records/leaves.js";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { useTranslate } from "../../../ui/settings.js";
import { FieldInput } from "../../types/FieldInput.js";
import { useOptionSources } from "../references/useOptionSources.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import { editableLeaves, type FieldChange } from "./changeField.js";

export interface ChangeDraft extends FieldChange {
  /** Why the text in the input is no value. */
  unreadable?: string | undefined;
}

interface FieldChangerProps {
  resource: Bound;
  draft: ChangeDraft | undefined;
  problem: string | undefined;
  onChange: (change: (draft: ChangeDraft | undefined) => ChangeDraft | undefined) => void;
  onSubmit: () => void;
}

/** Picks a field, and takes the value that all selected records are to get. */
export function FieldChanger({
  resource,
  draft,
  problem,
  onChange,
  onSubmit,
}: FieldChangerProps): ReactNode {
  const messages = useAdminMessages();
  const translate = useTranslate();
  const optionSources = useOptionSources(resource);
  const id = useId();
  const leaves = useMemo(() => editableLeaves(resource), [resource]);
  const labels = labelLeaves(leaves, translate);
  const options = leaves.map(({ name }, index) => ({ value: name, label: labels[index] ?? name }));

  function choose(name: unknown): void {
    const leaf = leaves.find((one) => one.name === name);
    const isFlag = leaf?.node.type === "checkbox" || leaf?.node.type === "switch";
    onChange((old) =>
      old?.leaf.name === leaf?.name
        ? old
        : leaf && { leaf, value: isFlag ? false : clearedValue(leaf.node) },
    );
  }

  return (
    <>
      <div>
        <label className="ft-admin-label" htmlFor={`${id}-field`}>
          {messages.bulkEditField}
        </label>
        <SelectInput
          id={`${id}-field`}
          stretch
          autoFocus
          options={options}
          emptyLabel={messages.bulkEditChoose}
          value={draft?.leaf.name}
          onChange={choose}
        />
      </div>
      {draft && (
        <div key={draft.leaf.name}>
          <label id={`${id}-label`} className="ft-admin-label" htmlFor={`${id}-value`}>
            {options.find(({ value }) => value === draft.leaf.name)?.label}
          </label>
          <FieldInput
            id={`${id}-value`}
            node={draft.leaf.node}
            value={draft.value}
            optionSources={optionSources}
            errors={problem === undefined ? [] : [{ name: draft.leaf.name, message: problem }]}
            aria-labelledby={`${id}-label`}
            aria-describedby={`${id}-help`}
            onChanging={(value) => onChange((old) => old && { ...old, value })}
            onUnreadable={(message) =>
              onChange((old) => old && { ...old, unreadable: message ?? undefined })
            }
            onSubmit={onSubmit}
          />
          <p
            id={`${id}-help`}
            className="ft-admin-help"
            data-invalid={problem !== undefined || undefined}
            aria-live="polite"
          >
            {problem ?? messages.bulkEditAdvice}
          </p>
        </div>
      )}
    </>
  );
}
