"use client";

import { useId, type ReactNode } from "react";
import { valueAt } from "../../../base/path.js";
import { formatValue } from "../../../data/records/formatValue.js";
import { typeContext } from "../../../schema/types/context.js";
import { Field } from "../../../ui/Field.js";
import { Select } from "../../../ui/Select.js";
import { ErrorTable } from "../bulk/JobViews.js";
import { labelAlong } from "../record/labelAlong.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import type { FieldChange } from "../write/changeFields.js";
import type { ImportKey } from "./matchExisting.js";
import type { ReadyRow } from "./rows.js";

interface KeyChooserProps {
  keys: readonly ImportKey[];
  chosen: ImportKey | undefined;
  onChange: (position: number | undefined) => void;
}

/** Asks whether rows update stored records, and by which column. */
export function KeyChooser({ keys, chosen, onChange }: KeyChooserProps): ReactNode {
  const messages = useAdminMessages();
  const id = useId();
  if (keys.length === 0) return null;
  const options = keys.map(({ position, label }) => ({
    value: String(position),
    label: messages.importUpdateBy(label),
  }));
  return (
    <Field id={id} label={messages.importKey}>
      <Select
        id={id}
        size="m"
        stretch
        options={[{ value: "", label: messages.importAllAsNew }, ...options]}
        value={String(chosen?.position ?? "")}
        onChange={(value) => onChange(value === "" ? undefined : Number(value))}
      />
    </Field>
  );
}

const mostCharacters = 80;

/** The old and new values of the records that an import would change. */
export function ChangePreview({
  resource,
  rows,
}: {
  resource: Bound;
  rows: readonly ReadyRow[];
}): ReactNode {
  const { messages, translate } = resource;
  const context = typeContext(useValidateOptions());
  const { root } = resource.createModel().full;

  function describe({ leaf, value }: FieldChange, existing: unknown): string {
    const show = (held: unknown): string => {
      if (leaf.isSecret) return messages.hiddenValue;
      return formatValue(leaf.node, held, context).slice(0, mostCharacters) || messages.noValue;
    };
    return messages.valueChange(
      labelAlong(root, leaf.path, translate),
      show(valueAt(existing, leaf.path)),
      show(value),
    );
  }

  return (
    <ErrorTable
      subject={messages.record}
      detail={messages.importChanges}
      items={rows.filter(({ existing }) => existing)}
      describe={({ existing = {}, changes = [] }) => [
        resource.labelOf(existing),
        changes.map((change) => describe(change, existing)).join("\n"),
      ]}
    />
  );
}
