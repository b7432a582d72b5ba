"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages } from "../../ui/settings.js";
import { useControls } from "../controls.js";
import { byGroup, strayChoice, type Choice } from "../options/choices.js";
import { ChosenBadge } from "./choice/ChosenBadge.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { outerProps } from "./state/outerProps.js";
import { useSingleChoice } from "./state/useSingleChoice.js";

export interface SelectInputProps extends ChoiceInputProps<unknown> {
  /** The first entry, which stands for no choice. @default `placeholder`, else "Select…" */
  emptyLabel?: string;
}

/** One choice from the browser's own drop-down list. */
export const SelectInput = /* @__PURE__ */ formInput(function SelectInput(
  props: SelectInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useSingleChoice("SelectInput", props);
  const { choices, listed, store } = state;
  const { placeholder, ...control } = state.control;
  const stray = listed || state.isEmpty ? undefined : strayChoice(state.entry.value);
  const entries = stray ? [stray, ...choices] : choices;
  const selectedKey = (listed ?? stray)?.key ?? "";
  const emptyLabel = props.emptyLabel ?? placeholder ?? messages.emptyOption;

  const { Select } = useControls();
  if (Select) {
    return (
      <Select
        {...controlProps(props, state)}
        inputProps={control}
        choices={entries}
        selected={listed ?? stray}
        emptyLabel={emptyLabel}
        onPick={(choice) => store.choose(state.entryOf(choice))}
      />
    );
  }

  // A select has no read-only state of its own.
  function renderOption({ key, label }: Pick<Choice, "key" | "label">): ReactNode {
    return (
      <option key={key} value={key} disabled={props.isReadOnly && key !== selectedKey}>
        {label}
      </option>
    );
  }

  function renderRun(run: Choice[], index: number): ReactNode {
    const group = run[0]?.group;
    if (group === undefined) return run.map(renderOption);
    return (
      <optgroup key={index} label={group}>
        {run.map(renderOption)}
      </optgroup>
    );
  }

  return (
    <div {...outerProps("ft-control ft-select", props, state.look)}>
      {listed?.tone && <ChosenBadge option={listed} />}
      <select
        {...control}
        ref={store.attach}
        className="ft-input"
        value={selectedKey}
        aria-readonly={props.isReadOnly || undefined}
        data-empty={!selectedKey || undefined}
        onChange={({ target }) => {
          store.choose(state.entryOf(entries.find((choice) => choice.key === target.value)));
        }}
      >
        {!(props.isRequired && selectedKey) && renderOption({ key: "", label: emptyLabel })}
        {byGroup(entries).map(renderRun)}
      </select>
    </div>
  );
});
