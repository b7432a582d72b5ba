"use client";

import { useRef, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from "react";
import { Dropdown } from "../../overlays/Dropdown.js";
import { Icon } from "../../overlays/Icon.js";
import { chevronDownIcon, searchIcon } from "../../overlays/icons.js";
import { isComposing } from "../composition.js";
import { searchChoices, type Choice } from "./choices.js";
import { OptionList } from "./OptionList.js";
import { useListbox } from "./useListbox.js";

interface PickerProps {
  /** The button's name, which says what is chosen now. */
  label: string;
  searchLabel: string;
  /** Called only while the list is open, since a long one takes time to name and sort. */
  getChoices: () => Choice[];
  isLoading?: boolean;
  selectedKey: string | undefined;
  onPick: (choice: Choice, event: SyntheticEvent) => void;
  renderChoice?: (choice: Choice) => ReactNode;
  emptyResult?: ReactNode;
  disabled?: boolean;
  children: ReactNode;
}

function PickerPanel(props: PickerProps & { close: () => void }): ReactNode {
  const { searchLabel, selectedKey, close } = props;
  const [search, setSearch] = useState("");
  const choices = searchChoices(props.getChoices(), search);
  const status = props.isLoading ? "loading" : "ready";
  const listbox = useListbox({ choices, status }, true, selectedKey);

  function pick(choice: Choice, event: SyntheticEvent): void {
    close();
    props.onPick(choice, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // These keys are the search's own, not those of a form, a dialog or a table around it.
    if (event.key !== "Tab") event.stopPropagation();
    if (isComposing(event) || listbox.navigate(event)) return;
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    const choice = listbox.active ?? choices[0];
    if (event.key === "Escape") close();
    else if (choice) pick(choice, event);
  }

  return (
    <>
      <label className="ft-picker-search">
        <Icon path={searchIcon} />
        <input
          {...listbox.inputProps}
          className="ft-picker-input"
          aria-label={searchLabel}
          placeholder={searchLabel}
          value={search}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            event.stopPropagation();
            setSearch(event.target.value);
            listbox.activate(searchChoices(props.getChoices(), event.target.value)[0]);
          }}
        />
      </label>
      <OptionList
        listbox={listbox}
        label={searchLabel}
        isSelected={(choice) => choice.key === selectedKey}
        onPick={pick}
        renderChoice={props.renderChoice}
        emptyResult={props.emptyResult}
      />
    </>
  );
}

/** A button inside a field's box that opens a searchable list. */
export function Picker(props: PickerProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  return (
    <div
      className="ft-picker"
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) setOpen(false);
      }}
    >
      <button
        ref={button}
        type="button"
        className="ft-control-button"
        aria-label={props.label}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        disabled={props.disabled}
        // Safari gives a pressed button no focus, so the list would close and open again.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => (isOpen ? close() : setOpen(true))}
      >
        {props.children}
        {!props.disabled && <Icon path={chevronDownIcon} />}
      </button>
      {isOpen && (
        <Dropdown role="dialog" aria-label={props.searchLabel}>
          <PickerPanel {...props} close={close} />
        </Dropdown>
      )}
    </div>
  );
}
