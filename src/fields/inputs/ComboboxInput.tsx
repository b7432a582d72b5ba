"use client";

import type { ReactNode } from "react";
import { isEqual } from "../../base/equality.js";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { Icon } from "../../ui/Icon.js";
import { useMessages } from "../../ui/settings.js";
import { useControls } from "../controls.js";
import { findChoice, strayChoice, type Choice } from "../options/choices.js";
import { useSavedChoices } from "../options/useSavedChoices.js";
import { Field } from "../textfield/Field.js";
import type { SlotProps } from "../textfield/props.js";
import { ChosenBadge } from "./choice/ChosenBadge.js";
import { useInput } from "../textfield/useInput.js";
import { useSearchBox } from "./choice/useSearchBox.js";
import { formInput } from "./formInput.js";
import type { SourceOptions } from "./props.js";
import type { SelectInputProps } from "./SelectInput.js";
import { controlProps } from "./state/controlProps.js";
import { frameOf } from "./state/frame.js";
import { useKeptText } from "./state/useKeptText.js";
import { useSingleChoice } from "./state/useSingleChoice.js";

export interface ComboboxInputProps extends SelectInputProps, SourceOptions, SlotProps {}

/** One choice from a list that is searched by typing. Searching alone changes no value. */
export const ComboboxInput = /* @__PURE__ */ formInput(function ComboboxInput(
  props: ComboboxInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useSingleChoice("ComboboxInput", props);
  const { entry, store, listed } = state;
  const params = useStableValue(props.params ?? {});
  const isUnlisted = !listed && !state.isEmpty && !entry.error;
  const saved = useSavedChoices(props.source, params, isUnlisted ? [entry.value] : []);
  const unlisted =
    isUnlisted && (findChoice(saved.choices, entry.value) ?? strayChoice(entry.value));
  const selected = unlisted || listed;
  const isLocked = Boolean(props.isReadOnly || props.disabled);

  function isSelected(choice: Choice): boolean {
    return listed ? choice.key === listed.key : isUnlisted && isEqual(choice.value, entry.value);
  }

  function pick(choice: Choice | undefined): void {
    if (choice) saved.remember(choice);
    store.choose(state.entryOf(choice));
  }

  function leave(text: string, match: Choice | undefined): void {
    if (text === (selected?.label ?? "") && !entry.error) return;
    if (match || !text.trim()) pick(text.trim() ? match : undefined);
    else store.choose({ value: null, draft: { text }, error: messages.notAnOption });
  }

  useKeptText("ComboboxInput", entry.error && entry.draft?.text, (kept) => leave(kept, undefined));

  const { query, inputProps, opener, list } = useSearchBox({
    choices: unlisted ? [unlisted, ...state.choices] : state.choices,
    source: props.source,
    params,
    control: state.control,
    isLocked,
    isSelected,
    onPick: pick,
    onLeave: leave,
    focus: store.handle.focus,
  });
  const canClear = selected && query === undefined && !isLocked && !props.isRequired;
  // The badge lies over the start of the box, so it gives way to anything else that is there.
  const hasBadge = selected?.tone && !entry.error && !props.addOnStart && !props.qualifierStart;
  const text = query ?? entry.draft?.text ?? selected?.label ?? "";
  const placeholder = props.placeholder ?? props.emptyLabel ?? messages.emptyOption;

  const { Combobox } = useControls();
  const { getStartSlots, getEndSlots } = useInput(frameOf(props, state.look));
  if (Combobox) {
    return (
      <Combobox
        {...controlProps(props, state)}
        {...list}
        inputProps={{ ...list.inputProps, placeholder }}
        multiple={false}
        text={text}
        selected={selected ? [list.choices.find(isSelected) ?? selected] : []}
        onClear={canClear ? () => pick(undefined) : undefined}
        start={getStartSlots()}
        end={getEndSlots()}
      />
    );
  }
  return (
    <Field
      {...frameOf(props, state.look)}
      {...inputProps}
      ref={store.attach}
      value={text}
      placeholder={placeholder}
      onFocus={(event) => {
        // Typing starts a new search, rather than adding to the label.
        event.target.select();
        props.onFocus?.(event);
      }}
      addOnStart={hasBadge ? <ChosenBadge option={selected} /> : props.addOnStart}
      addOnEnd={
        <>
          {canClear && (
            <Button
              variant="inline"
              tabIndex={-1}
              aria-label={messages.clear}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => pick(undefined)}
            >
              <Icon name="close" />
            </Button>
          )}
          {opener}
          {props.addOnEnd}
        </>
      }
    />
  );
});
