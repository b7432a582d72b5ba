"use client";

import { useId, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { useMessages } from "../../ui/settings.js";
import { useControls } from "../controls.js";
import { findChoice, strayChoice, type Choice } from "../options/choices.js";
import { useSavedChoices } from "../options/useSavedChoices.js";
import { Chip } from "./choice/Chip.js";
import { useSearchBox } from "./choice/useSearchBox.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps, SourceOptions } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { outerProps } from "./state/outerProps.js";
import { useMultipleChoice } from "./state/useMultipleChoice.js";

export interface MultiSelectInputProps extends ChoiceInputProps<readonly unknown[]>, SourceOptions {
  /** Shown while nothing is chosen. @default "Select…" */
  emptyLabel?: string;
}

/** Any number of choices from a list that is searched by typing, held as an array. */
export const MultiSelectInput = /* @__PURE__ */ formInput(function MultiSelectInput(
  props: MultiSelectInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useMultipleChoice("MultiSelectInput", props);
  const { choices, values, store, isSelected } = state;
  const params = useStableValue(props.params ?? {});
  const saved = useSavedChoices(props.source, params, values);
  const chosen = values.map((value, index) => {
    return (
      findChoice(choices, value) ?? findChoice(saved.choices, value) ?? strayChoice(value, index)
    );
  });
  const isLocked = Boolean(props.isReadOnly || props.disabled);
  const id = useId();

  function toggle(choice: Choice): void {
    saved.remember(choice);
    state.toggle(choice);
  }

  function remove(choice: Choice): void {
    store.handle.focus();
    state.toggle(choice);
  }

  const { query, inputProps, opener, list } = useSearchBox({
    choices,
    source: props.source,
    params,
    control: state.control,
    isLocked,
    multiple: true,
    isSelected,
    onPick: toggle,
    onLeave: (_text, match) => match && !isSelected(match) && toggle(match),
    focus: store.handle.focus,
  });
  const describers = [props["aria-describedby"], ...chosen.map((_, index) => `${id}-${index}`)];
  const emptyLabel = props.placeholder ?? props.emptyLabel ?? messages.emptyOption;
  const placeholder = chosen.length > 0 ? undefined : emptyLabel;

  const { Combobox } = useControls();
  if (Combobox) {
    const canClear = chosen.length > 0 && !isLocked;
    return (
      <Combobox
        {...controlProps(props, state)}
        {...list}
        inputProps={{ ...list.inputProps, placeholder }}
        multiple
        text={query ?? ""}
        selected={chosen.map((choice) => findChoice(list.choices, choice.value) ?? choice)}
        onClear={canClear ? () => store.choose({ value: [] }) : undefined}
      />
    );
  }
  return (
    <div {...outerProps("ft-control ft-multiselect", props, state.look)} data-end-slot>
      <div className="ft-chips">
        {chosen.map((choice, index) => (
          <Chip
            key={index}
            id={`${id}-${index}`}
            option={choice}
            onRemove={isLocked ? undefined : () => remove(choice)}
          />
        ))}
        <input
          {...inputProps}
          ref={store.attach}
          className="ft-input"
          value={query ?? ""}
          placeholder={placeholder}
          aria-describedby={describers.join(" ").trim() || undefined}
          onKeyDown={(event) => {
            const last = chosen.at(-1);
            // Holding Backspace to clear the search must not also remove the chosen values.
            if (event.key === "Backspace" && !event.repeat && !query && last) state.toggle(last);
            inputProps.onKeyDown?.(event);
          }}
        />
      </div>
      {opener}
    </div>
  );
});
