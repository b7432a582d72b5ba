"use client";

import { useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode } from "react";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import { Dropdown } from "../../../ui/popups/Dropdown.js";
import { useMessages } from "../../../ui/settings.js";
import type { OptionSource } from "../../../values/options.js";
import { isComposing } from "../../composition.js";
import type { SearchListProps } from "../../controls.js";
import { exactChoice, type Choice } from "../../options/choices.js";
import { OptionList } from "../../options/OptionList.js";
import { useListbox } from "../../options/useListbox.js";
import { useOptionSearch, type Params } from "../../options/useOptionSearch.js";
import type { NativeProps } from "../props.js";

interface SearchBoxOptions {
  choices: Choice[];
  source: OptionSource | undefined;
  params: Params;
  control: NativeProps;
  isLocked: boolean;
  /** The list stays open after a pick. */
  multiple?: boolean;
  isSelected: (choice: Choice) => boolean;
  onPick: (choice: Choice) => void;
  /** Called when the user leaves typed text without picking, with the option of that label, if any. */
  onLeave: (text: string, match: Choice | undefined) => void;
  focus: () => void;
  /** Shown when no option matches the text. */
  emptyResult?: string;
}

interface SearchBox {
  /** What is being typed, or undefined between searches. */
  query: string | undefined;
  inputProps: Omit<InputHTMLAttributes<HTMLInputElement>, "size">;
  /** The button that opens the list, and the list while it is open. */
  opener: ReactNode;
  /** For a control of the app's, which moves its own highlight. */
  list: SearchListProps;
}

/** The ARIA combobox pattern: a text input that searches a list and keeps the focus. */
export function useSearchBox(options: SearchBoxOptions): SearchBox {
  const { control, isLocked, isSelected, multiple, params } = options;
  const messages = useMessages("input", inputMessages);
  const [query, setQuery] = useState<string>();
  const [wantsList, setWantsList] = useState(false);
  const isOpen = wantsList && !isLocked;
  const search = query?.trim() ?? "";
  const found = useOptionSearch(options.choices, options.source, { params, search, isOpen });
  const listbox = useListbox(found, isOpen);

  function open(fallback?: Choice): void {
    setWantsList(true);
    listbox.activate(found.choices.find(isSelected) ?? fallback);
  }

  function close(): void {
    setWantsList(false);
    setQuery(undefined);
  }

  function pick(choice: Choice): void {
    setQuery(undefined);
    setWantsList(Boolean(multiple));
    listbox.activate(query ? undefined : choice);
    options.onPick(choice);
  }

  function leave(): void {
    close();
    if (query !== undefined) options.onLeave(query, exactChoice(found.choices, query));
  }

  /** Returns whether the list handled Enter, which then must not submit the form. */
  function onEnter(active: Choice | undefined): boolean {
    const { choices, status } = found;
    const only = choices.length === 1 ? choices[0] : undefined;
    const choice = active ?? (search ? (exactChoice(choices, search) ?? only) : undefined);
    if (choice) pick(choice);
    else if (status === "failed") found.loadMore?.();
    else if (search && (choices.length > 0 || status === "loading")) listbox.activate(choices[0]);
    else leave();
    return Boolean(choice ?? search) || status === "failed";
  }

  /** Returns whether the list handled the key. */
  function onListKey(event: KeyboardEvent): boolean {
    if (!isOpen) {
      if (event.key === "ArrowDown") open(event.altKey ? undefined : found.choices[0]);
      if (event.key === "ArrowUp") open(found.choices.at(-1));
      return event.key === "ArrowDown" || event.key === "ArrowUp";
    }
    if (event.key === "Enter") return onEnter(listbox.active);
    if (event.key === "Escape") close();
    return event.key === "Escape" || listbox.navigate(event);
  }

  function type(text: string): void {
    setQuery(text);
    setWantsList(true);
    listbox.activate(undefined);
  }

  function keyHandler(handle: (event: KeyboardEvent) => boolean): NativeProps["onKeyDown"] {
    return (event) => {
      if (isLocked || isComposing(event) || !handle(event)) {
        control.onKeyDown?.(event);
        return;
      }
      // A form, a dialog or a table around the input must not act on the same key.
      event.preventDefault();
      event.stopPropagation();
    };
  }

  const onBlur: NativeProps["onBlur"] = (event) => {
    leave();
    control.onBlur?.(event);
  };

  const list: SearchListProps = {
    choices: found.choices,
    status: found.status,
    loadMore: found.loadMore,
    isOpen,
    onOpenChange: (wanted) => (wanted ? open() : close()),
    onTextChange: type,
    onPick: pick,
    inputProps: {
      ...control,
      onKeyDown: keyHandler(({ key }) => isOpen && key === "Enter" && onEnter(undefined)),
      onBlur,
    },
  };

  const inputProps: SearchBox["inputProps"] = {
    ...control,
    ...listbox.inputProps,
    autoComplete: control.autoComplete ?? "off",
    readOnly: isLocked,
    onClick: () => isOpen || open(),
    onChange: ({ target }) => type(target.value),
    onKeyDown: keyHandler(onListKey),
    onBlur,
  };

  const opener = !isLocked && (
    <>
      <Button
        variant="inline"
        tabIndex={-1}
        aria-label={messages.showOptions}
        aria-expanded={isOpen}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => {
          options.focus();
          if (isOpen) leave();
          else open();
        }}
      >
        <Icon name="chevronDown" />
      </Button>
      {isOpen && (
        <Dropdown>
          <OptionList
            listbox={listbox}
            label={messages.options}
            multiple={multiple}
            isSelected={isSelected}
            onPick={pick}
            emptyResult={search ? options.emptyResult : undefined}
          />
        </Dropdown>
      )}
    </>
  );
  return { query, inputProps, opener, list };
}
