"use client";

import { useEffect, useState, type ReactNode } from "react";
import { isEqual } from "../../../base/equality.js";
import { drawOption } from "../../../fields/options/drawOption.js";
import { optionLabel } from "../../../schema/types/choices.js";
import { Choice } from "../../../ui/Choice.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { Input } from "../../../ui/Input.js";
import { flattenOptions, type Option, type OptionSource } from "../../../values/options.js";
import { fold } from "../../../values/text.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import { useOptionCounts, type CountedRows } from "./useOptionCounts.js";
import { useValueLabels } from "./useValueLabels.js";

interface FilterOptionsProps {
  field: TableField;
  source: OptionSource | undefined;
  counted: CountedRows | undefined;
  values: readonly unknown[];
  onChange: (values: readonly unknown[]) => void;
}

/** Past this many options there is a search box, and past the second figure it is needed. */
const fewOptions = 10;
const mostOptions = 200;

/** Undefined until the first answer. */
function useRemoteOptions(
  source: OptionSource | undefined,
  search: string,
): readonly Option[] | "failed" | undefined {
  const [options, setOptions] = useState<readonly Option[] | "failed">();
  const load = useStableCallback(async (text: string, signal: AbortSignal) => {
    if (!source) return;
    const answer = await source.load({ search: text, page: 1, params: {}, signal }).then(
      (page) => page.options,
      () => "failed" as const,
    );
    if (!signal.aborted) setOptions(answer);
  });
  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(() => void load(search, controller.signal), search === "" ? 0 : 250);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [search, load]);
  return options;
}

export function FilterOptions(props: FilterOptionsProps): ReactNode {
  const { field, source, counted, values, onChange } = props;
  const countOf = useOptionCounts(field, counted);
  const messages = useTableMessages();
  const { context } = useScope();
  const [search, setSearch] = useState("");
  const remote = useRemoteOptions(source, search);
  const chosenLabels = useValueLabels(field, values);

  const own = flattenOptions(field.scalar?.options ?? []).map((option) => ({
    ...option,
    label: optionLabel(option, context),
  }));
  const found = source ? remote : own.filter(({ label }) => fold(label).includes(fold(search)));
  const listed = typeof found === "object" ? found.slice(0, mostOptions) : [];
  // What is chosen stays in sight, whatever has been searched for since.
  const unlisted = values
    .map((value, index) => ({ label: "", ...chosenLabels[index], value }))
    .filter(({ value }) => !listed.some((option) => isEqual(option.value, value)));

  return (
    <div className="ft-table-filter-field" role="group" aria-label={messages.filterValues}>
      {(source || own.length > fewOptions) && (
        <Input
          type="search"
          size="s"
          aria-label={messages.search}
          placeholder={messages.search}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <div className="ft-table-filter-options">
        {[...listed, ...unlisted].map(({ label, tone, value }, index) => {
          const others = values.filter((other) => !isEqual(other, value));
          const isChosen = others.length < values.length;
          const count = countOf(value);
          return (
            <Choice
              key={index}
              type="checkbox"
              checked={isChosen}
              onChange={() => onChange(isChosen ? others : [...values, value])}
            >
              {drawOption({ label, tone })}
              {count !== undefined && (
                <>
                  {" "}
                  <span className="ft-table-option-count">
                    {count.toLocaleString(context.locale)}
                  </span>
                </>
              )}
            </Choice>
          );
        })}
      </div>
      <div role="status">
        {found === undefined && messages.loading}
        {found === "failed" && messages.error}
        {typeof found === "object" && found.length === 0 && messages.noOptions}
      </div>
    </div>
  );
}
