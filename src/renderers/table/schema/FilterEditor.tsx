"use client";

import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Filter } from "../../../data/query.js";
import { DateInput } from "../../../fields/inputs/DateInput.js";
import { Button } from "../../../ui/Button.js";
import { Field } from "../../../ui/Field.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { Input } from "../../../ui/Input.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { Panel, type PanelAnchor } from "../../../ui/popups/Panel.js";
import { Select } from "../../../ui/Select.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import { conditionsOf, fromDraft, isDateField, toDraft, type FilterDraft } from "./filterDraft.js";
import { FilterOptions } from "./FilterOptions.js";
import type { FilterMap } from "./Filters.js";
import { sourceName } from "./RemoteLabels.js";
import type { CountedRows } from "./useOptionCounts.js";

// It brings every input with it, which no other filter needs.
const TypedBound = lazyPart(() => import("./TypedBound.js"));

interface FilterEditorProps extends PanelAnchor {
  fields: readonly TableField[];
  filters: FilterMap;
  counted: CountedRows | undefined;
  onApply: (key: string, filter: Filter) => void;
}

interface ConditionEditorProps {
  field: TableField;
  filter: Filter | undefined;
  counted: CountedRows | undefined;
  onApply: (filter: Filter) => void;
}

interface LabelledProps {
  label: string;
  /** Draws the control, with the id that its label points at. */
  children: (id: string) => ReactNode;
}

function Labelled({ label, children }: LabelledProps): ReactNode {
  const id = useId();
  return (
    <Field id={id} label={label} className="ft-table-filter-field">
      {children(id)}
    </Field>
  );
}

function ConditionEditor({ field, filter, counted, onApply }: ConditionEditorProps): ReactNode {
  const messages = useTableMessages();
  const { context, optionSources } = useScope();
  const name = field.scalar && sourceName(field.scalar);
  const source = name === undefined ? undefined : optionSources?.[name];
  const usual = conditionsOf(field, source !== undefined);
  const [first] = useState(() => toDraft(field, filter, usual[0] ?? "isEmpty", context));
  const [draft, setDraft] = useState(first);
  const [error, setError] = useState<string>();
  const errorId = useId();
  const unreadable = useRef<{ min?: string | null; max?: string | null }>({});
  const conditions = [...new Set([...usual, first.condition])];

  function edit(change: Partial<FilterDraft>): void {
    setDraft((latest) => ({ ...latest, ...change }));
    // Another condition takes the date boxes away, and their text with them.
    if (change.condition) unreadable.current = {};
    setError(undefined);
  }

  // A date box may report its day during the Enter that applies it, so the latest draft is read.
  const apply = useStableCallback((): void => {
    // A date that is half typed has an empty value, which would pass for no bound.
    const { min, max } = unreadable.current;
    const result = min ?? max ?? fromDraft(draft, field, messages, context);
    if (typeof result === "string") setError(result);
    else onApply(result);
  });

  // This is no <form>, because the table may itself be inside one.
  function applyOnEnter(event: KeyboardEvent): void {
    const isInInput = event.target instanceof HTMLInputElement;
    if (event.key !== "Enter" || !isInInput || event.nativeEvent.isComposing) return;
    event.preventDefault();
    apply();
  }

  const input = (part: "text" | "min" | "max", label: string): ReactNode => (
    <Labelled label={label}>
      {(id) => (
        <Input
          id={id}
          size="s"
          type="text"
          autoComplete="off"
          aria-invalid={error !== undefined || undefined}
          aria-describedby={error && errorId}
          value={draft[part]}
          onChange={(event) => edit({ [part]: event.target.value })}
        />
      )}
    </Labelled>
  );

  const dateInput = (part: "min" | "max", label: string): ReactNode => (
    <Labelled label={label}>
      {(id) => (
        <DateInput
          id={id}
          size="s"
          stretch
          locale={context.locale}
          nativePicker={field.scalar?.hints.nativePicker}
          aria-invalid={error !== undefined || undefined}
          aria-describedby={error && errorId}
          value={draft[part]}
          onChanging={(day) => edit({ [part]: day ?? "" })}
          onUnreadable={(message) => (unreadable.current[part] = message)}
        />
      )}
    </Labelled>
  );

  function bound(part: "min" | "max", label: string): ReactNode {
    const { scalar } = field;
    if (isDateField(field)) return dateInput(part, label);
    if (!scalar?.definition.app?.Input) return input(part, label);
    return (
      <TypedBound
        node={scalar}
        label={label}
        text={draft[part]}
        onEdit={(text) => edit({ [part]: text })}
        onUnreadable={(message) => (unreadable.current[part] = message)}
      />
    );
  }

  return (
    <div className="ft-table-filter" onKeyDown={applyOnEnter}>
      <Labelled label={messages.filterCondition}>
        {(id) => (
          <Select
            id={id}
            size="s"
            value={draft.condition}
            options={conditions.map((value) => ({ value, label: messages[value] }))}
            onChange={(value) => edit({ condition: conditions.find((one) => one === value) })}
          />
        )}
      </Labelled>
      {draft.condition === "contains" && input("text", messages.filterText)}
      {draft.condition === "between" && (
        <div className="ft-table-filter-pair">
          {bound("min", messages.from)}
          {bound("max", messages.to)}
        </div>
      )}
      {draft.condition === "anyOf" && (
        <FilterOptions
          field={field}
          source={source}
          counted={counted}
          values={draft.values}
          onChange={(values) => edit({ values })}
        />
      )}
      {error && (
        <p id={errorId} className="ft-error-text" role="alert">
          {error}
        </p>
      )}
      <Button variant="primary" size="s" onClick={apply}>
        {messages.apply}
      </Button>
    </div>
  );
}

export default function FilterEditor(props: FilterEditorProps): ReactNode {
  const { fields, filters, onApply, anchor, onClose } = props;
  const messages = useTableMessages();
  const [key, setKey] = useState<string>();
  const field = fields.find((one) => one.key === key) ?? fields[0];
  if (!field) return null;
  return (
    <Panel anchor={anchor} onClose={onClose} label={messages.filter}>
      {fields.length > 1 && (
        <div className="ft-table-filter">
          <Labelled label={messages.filterColumn}>
            {(id) => (
              <Select
                id={id}
                size="s"
                value={field.key}
                options={fields.map((one) => ({ value: one.key, label: one.label }))}
                onChange={setKey}
              />
            )}
          </Labelled>
        </div>
      )}
      <ConditionEditor
        key={field.key}
        counted={props.counted}
        field={field}
        filter={Object.hasOwn(filters, field.key) ? filters[field.key] : undefined}
        onApply={(filter) => {
          onApply(field.key, filter);
          onClose();
        }}
      />
    </Panel>
  );
}
