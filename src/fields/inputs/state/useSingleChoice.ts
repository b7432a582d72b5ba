"use client";

import { choicesOf, findChoice, type Choice } from "../../options/choices.js";
import type { ChoiceInputProps } from "../props.js";
import type { Entry } from "./InputStore.js";
import { useInputState, type InputState } from "./useInputState.js";

export interface ChoiceDraft {
  /** Which option was picked, since several may hold one value. */
  key?: string;
  /** Typed text that names no option. */
  text?: string;
}

interface SingleChoice extends InputState<unknown, ChoiceDraft> {
  choices: Choice[];
  /** The option that holds the value, if one does. */
  listed: Choice | undefined;
  isEmpty: boolean;
  /** The entry for a choice, or for none. */
  entryOf: (choice: Choice | undefined) => Entry<unknown, ChoiceDraft>;
}

/** One value out of a list of options. Null and "" mean nothing chosen, unless they are options. */
export function useSingleChoice(name: string, props: ChoiceInputProps<unknown>): SingleChoice {
  const choices = choicesOf(props.options);
  const isEmpty = (value: unknown): boolean =>
    value === undefined || ((value === null || value === "") && !findChoice(choices, value));
  const state = useInputState<unknown, ChoiceDraft>(props, {
    name,
    expects: "an option's value",
    accepts: () => true,
    isEmpty,
  });
  const { value, draft, error } = state.entry;
  return {
    ...state,
    choices,
    listed: error ? undefined : findChoice(choices, value, draft?.key),
    isEmpty: isEmpty(value),
    entryOf(choice) {
      if (choice) return { value: choice.value, draft: { key: choice.key } };
      return { value: isEmpty(null) ? null : undefined };
    },
  };
}
