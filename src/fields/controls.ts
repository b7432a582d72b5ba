"use client";

import {
  createContext,
  useContext,
  type ComponentProps,
  type ComponentType,
  type HTMLAttributes,
  type ReactNode,
} from "react";
import type { NativeControl, NativeProps } from "./inputs/props.js";
import type { Choice } from "./options/choices.js";
import type { Size } from "./textfield/props.js";

interface BoxProps {
  /** The height of the control. */
  size: Size;
  /** Fills the width of its container. */
  stretch: boolean;
  /** The field has an error. */
  isInvalid: boolean;
  /** For the outermost element: `className`, `style` and state as `data-*` attributes. */
  boxProps: HTMLAttributes<HTMLElement>;
}

interface AdornmentProps {
  /** Goes inside the box before the text, as a currency's sign or a phone's country does. */
  start?: ReactNode;
  /** Goes inside the box after the text, as a password's button or a date-time's zone does. */
  end?: ReactNode;
}

/** `inputProps` is all that the native element needs, with its `ref`. */
type TextElementProps =
  | { multiline: false; inputProps: Omit<ComponentProps<"input">, "size"> }
  | { multiline: true; inputProps: ComponentProps<"textarea"> };

type TextBoxProps = BoxProps & AdornmentProps & TextElementProps;

export interface CommonControlProps extends BoxProps {
  /** For the element that takes the focus, or for a group: its id, ARIA state and handlers. */
  inputProps: NativeProps;
  /** For the native control that is to take the focus. */
  inputRef: (element: NativeControl | null) => void;
  /** Edits are ignored, but it can take the focus. */
  isReadOnly: boolean;
}

interface SelectProps extends CommonControlProps {
  /** A stored value that no option holds is among them. */
  choices: readonly Choice[];
  /** The choice that is chosen. */
  selected: Choice | undefined;
  /** The text of the entry that stands for no choice. */
  emptyLabel: string;
  /** Call it with the choice that the user picks, or with undefined for none. */
  onPick: (choice: Choice | undefined) => void;
}

export interface SearchListProps {
  /** Those that match the text, so far as they are loaded. */
  choices: readonly Choice[];
  /** Whether the choices have loaded. */
  status: "ready" | "loading" | "failed";
  /** Loads the next page, or the one that failed. Undefined when there is none. */
  loadMore: (() => void) | undefined;
  /** Whether the list is shown. */
  isOpen: boolean;
  /** Closing drops the search. */
  onOpenChange: (isOpen: boolean) => void;
  /** Call it with the text as the user types. */
  onTextChange: (text: string) => void;
  /** With `multiple`, picking a selected choice removes it. */
  onPick: (choice: Choice) => void;
  /** Its `onBlur` and `onKeyDown` read the typed text. Keep from it an Enter that picks a highlighted choice. */
  inputProps: NativeProps;
}

interface ComboboxProps extends CommonControlProps, AdornmentProps, SearchListProps {
  /** Several choices can be chosen. */
  multiple: boolean;
  /**
   * Set for tags, where `inputProps` add any typed text on Enter. No choice may then be highlighted
   * unasked. With "only", there are no suggestions, and the list never opens.
   */
  freeText?: "also" | "only";
  /** The text in the box. */
  text: string;
  /** One that is also in `choices` is the same object there. */
  selected: readonly Choice[];
  /** Undefined while it may not be cleared. */
  onClear: (() => void) | undefined;
}

interface ChoiceGroupProps extends CommonControlProps {
  /** A rating's choices are its stars, from the first. */
  kind: "radio" | "checkbox" | "rating";
  /** The choices, in order. */
  choices: readonly Choice[];
  /** The choices that are chosen. */
  selected: readonly Choice[];
  /** Picking a selected checkbox clears it. */
  onPick: (choice: Choice) => void;
  /** Undefined while it may not be cleared, and for checkboxes. */
  onClear?: () => void;
  /** The button that clears the choice, to go after the others. */
  children?: ReactNode;
}

interface ToggleProps extends CommonControlProps {
  /** How it looks. */
  kind: "checkbox" | "switch";
  /** Whether it is on. */
  checked: boolean;
  /** Call it when the user turns it on or off. */
  onChange: (checked: boolean) => void;
  /** Empty where a `Field` draws the label. */
  label: ReactNode;
}

interface SliderProps extends CommonControlProps {
  /** Where the thumb is, even while the field is empty. */
  value: number;
  /** It holds no value yet. */
  isEmpty: boolean;
  /** The value in the locale's digits, or the placeholder. */
  text: string;
  /** The value at its start. */
  min: number;
  /** The value at its end. */
  max: number;
  /** How far one step moves it. */
  step: number;
  /** Call it on each move. */
  onChanging: (value: number) => void;
  /** The thumb is let go. An empty slider then takes `value`. */
  onRelease: () => void;
}

/** The props of each control, by its name. */
export interface ControlProps {
  /** The box of whatever is typed: text, numbers, codes, phones, dates. */
  TextBox: TextBoxProps;
  /** One choice from a drop-down list. */
  Select: SelectProps;
  /** One or more choices from a list that is searched by typing. */
  Combobox: ComboboxProps;
  /** Radio buttons, checkboxes or stars. */
  ChoiceGroup: ChoiceGroupProps;
  /** A checkbox or a switch. */
  Toggle: ToggleProps;
  /** A number on a track. */
  Slider: SliderProps;
}

/** The markup of the built-in inputs. Their values, parsing and errors stay their own. */
export type Controls = { [Name in keyof ControlProps]: ComponentType<ControlProps[Name]> };

export const ControlsContext = createContext<Partial<Controls>>({});

/** The controls that the app has replaced. */
export function useControls(): Partial<Controls> {
  return useContext(ControlsContext);
}
