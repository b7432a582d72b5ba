"use client";

import { useId, useRef, type ClipboardEvent, type DOMAttributes, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { useMessages } from "../../ui/settings.js";
import { splitTags } from "../../values/tags.js";
import { plainText } from "../../values/text.js";
import { isComposing } from "../composition.js";
import { useControls } from "../controls.js";
import { findChoice, strayChoice, type Choice } from "../options/choices.js";
import { useSavedChoices } from "../options/useSavedChoices.js";
import { Chip } from "./choice/Chip.js";
import { useSearchBox } from "./choice/useSearchBox.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps, NativeProps, SourceOptions } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { outerProps } from "./state/outerProps.js";
import { useTags } from "./state/useTags.js";

export interface TagsInputProps extends ChoiceInputProps<readonly string[]>, SourceOptions {}

function textAfterPaste({ target, clipboardData }: ClipboardEvent): string {
  if (!(target instanceof HTMLInputElement)) return "";
  const { value, selectionStart, selectionEnd } = target;
  return (
    value.slice(0, selectionStart ?? 0) +
    clipboardData.getData("text") +
    value.slice(selectionEnd ?? 0)
  );
}

/** A list of texts, added by Enter, a comma or a paste. `options` or a `source` suggest some. */
export const TagsInput = /* @__PURE__ */ formInput(function TagsInput(
  props: TagsInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useTags(props);
  const { chips, text, choices, withTyped, edit, store, control } = state;
  const params = useStableValue(props.params ?? {});
  const saved = useSavedChoices(props.source, params, chips);
  const isLocked = Boolean(props.isReadOnly || props.disabled);
  const hasList = choices.length > 0 || props.source !== undefined;
  const id = useId();
  const isInIme = useRef(false);
  const { Combobox } = useControls();

  function commit(next: readonly string[], rest = ""): void {
    edit(next, rest);
    store.finish();
  }

  function toggle(choice: Choice): void {
    const tag = plainText(choice.value);
    saved.remember(choice);
    if (chips.includes(tag))
      commit(
        chips.filter((one) => one !== tag),
        text,
      );
    else commit([...chips, tag]);
  }

  const { list, opener, ...searchBox } = useSearchBox({
    choices,
    source: props.source,
    params,
    control,
    isLocked: isLocked || !hasList,
    multiple: true,
    isSelected: (choice) => chips.includes(plainText(choice.value)),
    onPick: toggle,
    onLeave: () => undefined,
    focus: store.handle.focus,
    emptyResult: messages.addTag,
  });
  const ownProps: NativeProps = hasList ? searchBox.inputProps : control;
  const base = Combobox ? list.inputProps : ownProps;

  function addAll(texts: readonly string[]): void {
    list.onOpenChange(false);
    commit(withTyped(texts));
  }

  function type(typed: string): void {
    // An IME may still replace its comma, and changing the text under it would break it off.
    const { complete, rest } = isInIme.current ? { complete: [], rest: typed } : splitTags(typed);
    edit(withTyped(complete), rest);
    if (rest.trim()) list.onTextChange(rest);
    else list.onOpenChange(false);
  }

  const inputProps = {
    autoComplete: "off",
    enterKeyHint: "enter",
    ...base,
    placeholder: chips.length > 0 ? undefined : props.placeholder,
    onKeyDown(event) {
      const isPicking = base["aria-activedescendant"] !== undefined;
      const isAdding = event.key === "Enter" && text.trim() && !isPicking;
      if (!isAdding || isLocked || isComposing(event)) return base.onKeyDown?.(event);
      // A form or a table around the input must not act on the same key.
      event.preventDefault();
      event.stopPropagation();
      addAll([text]);
    },
    // The browser would turn a pasted line break into a space.
    onPaste(event) {
      base.onPaste?.(event);
      const { complete, rest } = splitTags(textAfterPaste(event));
      if (isLocked || event.defaultPrevented || complete.length === 0) return;
      event.preventDefault();
      addAll([...complete, rest]);
    },
    onBlur(event) {
      if (text) edit(withTyped([text]), "");
      base.onBlur?.(event);
    },
    onCompositionStart() {
      isInIme.current = true;
    },
    onCompositionEnd({ target }) {
      isInIme.current = false;
      if (target instanceof HTMLInputElement) type(target.value);
    },
  } satisfies NativeProps & DOMAttributes<HTMLElement>;

  const chosen = chips.map(
    (tag, index) =>
      findChoice(choices, tag) ?? findChoice(saved.choices, tag) ?? strayChoice(tag, index),
  );
  if (Combobox) {
    return (
      <Combobox
        {...controlProps(props, state)}
        {...list}
        {...{ inputProps, text }}
        multiple
        freeText={hasList ? "also" : "only"}
        selected={chosen.map((choice) => findChoice(list.choices, choice.value) ?? choice)}
        onTextChange={type}
        onClear={chips.length > 0 && !isLocked ? () => commit([]) : undefined}
      />
    );
  }

  function remove(index: number): void {
    store.handle.focus();
    commit(chips.toSpliced(index, 1), text);
  }

  const describers = [props["aria-describedby"], ...chips.map((_, index) => `${id}-${index}`)];
  return (
    <div {...outerProps("ft-control ft-multiselect", props, state.look)} data-end-slot>
      <div className="ft-chips">
        {chosen.map((choice, index) => (
          <Chip
            key={index}
            id={`${id}-${index}`}
            option={choice}
            onRemove={isLocked ? undefined : () => remove(index)}
          />
        ))}
        <input
          {...inputProps}
          ref={store.attach}
          className="ft-input"
          value={text}
          readOnly={isLocked}
          aria-describedby={describers.join(" ").trim() || undefined}
          onChange={({ target }) => type(target.value)}
          onKeyDown={(event) => {
            // Holding Backspace to clear the text must not also remove the tags.
            const isRemoving = event.key === "Backspace" && !event.repeat && !text;
            if (isRemoving && chips.length > 0) commit(chips.slice(0, -1));
            inputProps.onKeyDown(event);
          }}
        />
      </div>
      {opener}
    </div>
  );
});
