"use client";

import { useId, useMemo, type ReactNode } from "react";
import { labelLeaves } from "../../../data/records/leaves.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { isFlag } from "../../../schema/types/traits.js";
import { describedBy, Field } from "../../../ui/Field.js";
import { Select } from "../../../ui/Select.js";
import { useTranslate } from "../../../ui/settings.js";
import { FieldInput } from "../../types/FieldInput.js";
import { resolveInput, useInputRegistry } from "../../types/resolveInput.js";
import { useOptionSources } from "../references/useOptionSources.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import type { FieldChange } from "../write/changeFields.js";
import { editableLeaves, type EditableLeaf } from "./editableLeaves.js";

export interface ChangeDraft extends FieldChange {
  leaf: EditableLeaf;
  /** Why the text in the input is no value. */
  unreadable?: string | undefined;
}

interface FieldChangerProps {
  resource: Bound;
  draft: ChangeDraft | undefined;
  error: string | undefined;
  onChange: (change: (draft: ChangeDraft | undefined) => ChangeDraft | undefined) => void;
  onSubmit: () => void;
}

/** Picks a field, and takes the value that all selected records are to get. */
export function FieldChanger({
  resource,
  draft,
  error,
  onChange,
  onSubmit,
}: FieldChangerProps): ReactNode {
  const messages = useAdminMessages();
  const translate = useTranslate();
  const optionSources = useOptionSources(resource);
  const inputs = useInputRegistry(resource.definition.form?.widgets);
  const id = useId();
  const leaves = useMemo(() => editableLeaves(resource), [resource]);
  const labels = labelLeaves(leaves, translate);
  const options = leaves.map(({ name }, index) => ({ value: name, label: labels[index] ?? name }));

  function choose(name: string): void {
    const leaf = leaves.find((one) => one.name === name);
    onChange((old) =>
      old?.leaf.name === leaf?.name
        ? old
        : leaf && { leaf, value: isFlag(leaf.node) ? false : clearedValue(leaf.node) },
    );
  }

  function drawValueField({ leaf, value }: ChangeDraft): ReactNode {
    const { Widget, kind } = resolveInput(leaf.node, inputs);
    const field = {
      id: `${id}-value`,
      label: options.find((option) => option.value === leaf.name)?.label,
      help: error === undefined ? messages.bulkEditAdvice : undefined,
      error,
    };
    return (
      <Field {...field} kind={kind}>
        <FieldInput
          id={field.id}
          node={leaf.node}
          Widget={Widget}
          label={field.label}
          help={field.help}
          value={value}
          optionSources={optionSources}
          errors={error === undefined ? [] : [{ name: leaf.name, message: error }]}
          aria-labelledby={kind === "group" ? `${field.id}-label` : undefined}
          aria-describedby={describedBy(field)}
          onChanging={(next) => onChange((old) => old && { ...old, value: next })}
          onUnreadable={(message) =>
            onChange((old) => old && { ...old, unreadable: message ?? undefined })
          }
          onSubmit={onSubmit}
        />
      </Field>
    );
  }

  return (
    <>
      <Field id={`${id}-field`} label={messages.bulkEditField}>
        <Select
          id={`${id}-field`}
          size="m"
          stretch
          autoFocus
          options={[{ value: "", label: messages.bulkEditChoose }, ...options]}
          value={draft?.leaf.name ?? ""}
          onChange={choose}
        />
      </Field>
      {draft && (
        <div key={draft.leaf.name} aria-live="polite">
          {drawValueField(draft)}
        </div>
      )}
    </>
  );
}
