"use client";

import { useRef, type ReactNode } from "react";
import type { Filter, Query } from "../../../data/query.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import type { PanelAnchor } from "../../../ui/popups/Panel.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import { describeFilter } from "./describeFilter.js";
import { fieldNamed, type TableField } from "./fieldsToShow.js";
import type { CountedRows } from "./useOptionCounts.js";
import { useValueLabels } from "./useValueLabels.js";

const FilterEditor = lazyPart(() => import("./FilterEditor.js"));

export type FilterMap = NonNullable<Query["filters"]>;

interface FiltersProps {
  fields: readonly TableField[];
  filters: FilterMap;
  canAdd: boolean;
  counted: CountedRows | undefined;
  onChange: (filters: FilterMap) => void;
}

interface ChipProps {
  field: TableField;
  filter: Filter;
  panel: (anchor: PanelAnchor) => ReactNode;
  onRemove: () => void;
}

function Chip({ field, filter, panel, onRemove }: ChipProps): ReactNode {
  const messages = useTableMessages();
  const { context } = useScope();
  const chosen = useValueLabels(field, filter.op === "anyOf" ? filter.values : []);
  const labels = chosen.map(({ label }) => label);
  const text = describeFilter(field, filter, labels, messages, context);
  return (
    <div className="ft-table-chip">
      <PanelButton variant="link" title={text} panel={panel}>
        {text}
      </PanelButton>
      <Button
        variant="icon"
        size="xs"
        icon="close"
        aria-label={messages.removeFilter(text)}
        onClick={onRemove}
      />
    </div>
  );
}

/** The button that adds a filter, and a chip for each one in force. */
export function Filters({ fields, filters, canAdd, counted, onChange }: FiltersProps): ReactNode {
  const messages = useTableMessages();
  const { model, context } = useScope();
  const addRef = useRef<HTMLButtonElement>(null);
  const entries = Object.entries(filters);
  const offered = fields.filter(({ leaf }) => leaf !== undefined);

  const editor = (choices: readonly TableField[]) => (anchor: PanelAnchor) => (
    <FilterEditor
      {...anchor}
      fields={choices}
      filters={filters}
      counted={counted}
      onApply={(key, filter) => onChange({ ...filters, [key]: filter })}
    />
  );

  function keep(kept: typeof entries): void {
    addRef.current?.focus();
    onChange(Object.fromEntries(kept));
  }

  // A URL may filter by a field that is no column, and the user must still see it and be rid of it.
  const fieldOf = (key: string): TableField =>
    fields.find((field) => field.key === key) ?? fieldNamed(model.root, key, context);

  return (
    <>
      {canAdd && offered.length > 0 && (
        <PanelButton ref={addRef} size="s" panel={editor(offered)}>
          <Icon name="filter" />
          <span className="ft-table-tool-name">{messages.filter}</span>
        </PanelButton>
      )}
      {entries.map(([key, filter]) => {
        const field = fieldOf(key);
        return (
          <Chip
            key={key}
            field={field}
            filter={filter}
            panel={editor([field])}
            onRemove={() => keep(entries.filter(([other]) => other !== key))}
          />
        );
      })}
      {entries.length > 1 && (
        <Button variant="link" onClick={() => keep([])}>
          {messages.clearFilters}
        </Button>
      )}
    </>
  );
}
