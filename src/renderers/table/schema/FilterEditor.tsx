"use client";

import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Filter } from "../../../data/query.js";
import { Panel, type PanelAnchor } from "../../../ui/popups/Panel.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import { conditionsOf, fromDraft, isDateField, toDraft, type FilterDraft } from "./filterDraft.js";
import { FilterOptions } from "./FilterOptions.js";
import type { FilterMap } from "./Filters.js";
import { sourceName } from "./RemoteLabels.js";

interface FilterEditorProps extends PanelAnchor {
  fields: readonly TableField[];
  filters: FilterMap;
  onApply: (key: string, filter: Filter) => void;
}

interface ConditionEditorProps {
  field: TableField;
  filter: Filter | undefined;
  onApply: (filter: Filter) => void;
}

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="ft-table-filter-field">
      {label}
      {children}
    </label>
  );
}

function ConditionEditor({ field, filter, onApply }: ConditionEditorProps): ReactNode {
  const messages = useTableMessages();
  const { context, optionSources } = useScope();
  const name = field.scalar && sourceName(field.scalar);
  const source = name === undefined ? undefined : optionSources?.[name];
  const usual = conditionsOf(field, source !== undefined);
  const [first] = useState(() => toDraft(field, filter, usual[0] ?? "isEmpty", context));
  const [draft, setDraft] = useState(first);
  const [problem, setProblem] = useState<string>();
  const problemId = useId();
  const ref = useRef<HTMLDivElement>(null);
  const conditions = [...new Set([...usual, first.condition])];

  function edit(change: Partial<FilterDraft>): void {
    setDraft({ ...draft, ...change });
    setProblem(undefined);
  }

  function apply(): void {
    // A date that is half typed has an empty value, which would pass for no bound.
    const inputs = [...(ref.current?.querySelectorAll("input") ?? [])];
    const isHalfTyped = inputs.some((input) => input.validity.badInput);
    const result = isHalfTyped ? context.messages.date : fromDraft(draft, field, messages, context);
    if (typeof result === "string") setProblem(result);
    else onApply(result);
  }

  // This is no <form>, because the table may itself be inside one.
  function applyOnEnter(event: KeyboardEvent): void {
    const isInInput = event.target instanceof HTMLInputElement;
    if (event.key !== "Enter" || !isInInput || event.nativeEvent.isComposing) return;
    event.preventDefault();
    apply();
  }

  const input = (part: "text" | "min" | "max", label: string): ReactNode => (
    <Labelled label={label}>
      <input
        className="ft-small-input"
        type={part !== "text" && isDateField(field) ? "date" : "text"}
        autoComplete="off"
        aria-invalid={problem !== undefined || undefined}
        aria-describedby={problem && problemId}
        value={draft[part]}
        onChange={(event) => edit({ [part]: event.target.value })}
      />
    </Labelled>
  );

  return (
    <div ref={ref} className="ft-table-filter" onKeyDown={applyOnEnter}>
      <Labelled label={messages.filterCondition}>
        <select
          className="ft-small-input"
          value={draft.condition}
          onChange={({ target }) => edit({ condition: conditions[target.selectedIndex] })}
        >
          {conditions.map((condition) => (
            <option key={condition} value={condition}>
              {messages[condition]}
            </option>
          ))}
        </select>
      </Labelled>
      {draft.condition === "contains" && input("text", messages.filterText)}
      {draft.condition === "between" && (
        <div className="ft-table-filter-pair">
          {input("min", messages.from)}
          {input("max", messages.to)}
        </div>
      )}
      {draft.condition === "anyOf" && (
        <FilterOptions
          field={field}
          source={source}
          values={draft.values}
          onChange={(values) => edit({ values })}
        />
      )}
      {problem && (
        <p id={problemId} className="ft-error-text" role="alert">
          {problem}
        </p>
      )}
      <button
        type="button"
        className="ft-button"
        data-variant="primary"
        data-size="s"
        onClick={apply}
      >
        {messages.apply}
      </button>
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
            <select
              className="ft-small-input"
              value={field.key}
              onChange={(event) => setKey(event.target.value)}
            >
              {fields.map((one) => (
                <option key={one.key} value={one.key}>
                  {one.label}
                </option>
              ))}
            </select>
          </Labelled>
        </div>
      )}
      <ConditionEditor
        key={field.key}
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
