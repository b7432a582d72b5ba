"use client";

import { useId, type ReactNode } from "react";
import type { ScalarNode } from "../../../schema/model/node.js";
import { Field } from "../../../ui/Field.js";
import { formatNumber } from "../../../values/numbers.js";
import { parseNumber } from "../../../values/parseNumber.js";
import { FieldInput } from "../../types/FieldInput.js";
import { resolveInput, useInputRegistry } from "../../types/resolveInput.js";
import { useScope } from "./context.js";

interface TypedBoundProps {
  node: ScalarNode;
  label: string;
  /** The stored number, as a plain box would hold it. */
  text: string;
  onEdit: (text: string) => void;
  onUnreadable: (message: string | null) => void;
}

/** A range's bound in the input of an app's type, which may take kilograms where grams are stored. */
export default function TypedBound(props: TypedBoundProps): ReactNode {
  const { node, label, text, onEdit, onUnreadable } = props;
  const { context, widgets } = useScope();
  const { locale, timezone } = context;
  const { Widget, kind } = resolveInput(node, useInputRegistry(widgets));
  const id = useId();
  const parsed = parseNumber(text, locale);
  return (
    <Field id={id} label={label} kind={kind} className="ft-table-filter-field">
      <FieldInput
        {...{ id, node, Widget, label, locale, timezone, onUnreadable }}
        size="s"
        aria-labelledby={kind === "group" ? `${id}-label` : undefined}
        value={parsed.ok ? parsed.value : undefined}
        onChanging={(value) =>
          onEdit(typeof value === "number" ? formatNumber(value, locale, { grouping: false }) : "")
        }
      />
    </Field>
  );
}
