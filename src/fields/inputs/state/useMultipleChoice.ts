"use client";

import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { choicesOf, type Choice } from "../../options/choices.js";
import type { ChoiceInputProps } from "../props.js";
import { useInputState, type InputState } from "./useInputState.js";

interface MultipleChoice extends InputState<readonly unknown[], never> {
  choices: Choice[];
  values: readonly unknown[];
  isSelected: (choice: Choice) => boolean;
  /** Adds a choice's value at the end, or takes it out. The others keep their order. */
  toggle: (choice: Choice) => void;
}

/** A list of values out of a list of options. */
export function useMultipleChoice(
  name: string,
  props: ChoiceInputProps<readonly unknown[]>,
): MultipleChoice {
  const state = useInputState(props, {
    name,
    expects: "an array",
    accepts: isList,
    isEmpty: (value) => !value?.length,
  });
  const values = state.entry.value ?? [];
  return {
    ...state,
    choices: choicesOf(props.options),
    values,
    isSelected: (choice) => values.some((value) => isEqual(value, choice.value)),
    toggle(choice) {
      const held = state.store.entry.value ?? [];
      const others = held.filter((value) => !isEqual(value, choice.value));
      state.store.choose({ value: others.length < held.length ? others : [...held, choice.value] });
    },
  };
}
