"use client";

import { useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from "react";
import { Button } from "../../ui/Button.js";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";
import { Icon } from "../../ui/Icon.js";
import { AnchoredPopup } from "../../ui/popups/AnchoredPopup.js";
import { matchAnchorWidth } from "../../ui/popups/Dropdown.js";
import { hanging, usePopup } from "../../ui/popups/usePopup.js";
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
        <Icon name="search" />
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

interface PickerPopupProps extends PickerProps {
  button: HTMLElement;
  close: () => void;
}

function PickerPopup({ button, ...props }: PickerPopupProps): ReactNode {
  const popup = usePopup({
    ...hanging,
    anchor: button,
    onOpenChange: () => props.close(),
    middleware: [matchAnchorWidth()],
  });
  const { refs } = popup;
  useLayoutEffect(
    () => refs.setPositionReference(button.closest(".ft-control, [data-text-box]") ?? button),
    [refs, button],
  );

  function close(): void {
    props.close();
    button.focus();
  }

  return (
    <AnchoredPopup
      popup={popup}
      className="ft-popover ft-dropdown"
      role="dialog"
      aria-label={props.searchLabel}
    >
      <PickerPanel {...props} close={close} />
    </AnchoredPopup>
  );
}

/** A button inside a field's box that opens a searchable list. */
export function Picker(props: PickerProps): ReactNode {
  const [button, setButton] = useState<HTMLElement>();
  return (
    <div className="ft-picker">
      <Button
        variant="inline"
        aria-label={props.label}
        aria-haspopup="dialog"
        aria-expanded={button !== undefined}
        disabled={props.disabled}
        // Safari gives a pressed button no focus, so the list would close and open again.
        onMouseDown={(event) => event.preventDefault()}
        onClick={({ currentTarget }) => setButton(button ? undefined : currentTarget)}
      >
        {props.children}
        {!props.disabled && <Icon name="chevronDown" />}
      </Button>
      {button && <PickerPopup {...props} button={button} close={() => setButton(undefined)} />}
    </div>
  );
}
