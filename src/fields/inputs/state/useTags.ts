"use client";

import { isList } from "../../../base/objects.js";
import { plainText } from "../../../values/text.js";
import { choicesOf, exactChoice, type Choice } from "../../options/choices.js";
import type { ChoiceInputProps } from "../props.js";
import { useInputState, type InputState } from "./useInputState.js";

interface TagsDraft {
  chips: readonly string[];
  /** What is in the box. */
  text: string;
}

interface Tags extends InputState<readonly string[], TagsDraft>, TagsDraft {
  choices: Choice[];
  /** `chips` with a tag for each typed text that is new and not blank. */
  withTyped: (texts: readonly string[]) => readonly string[];
  /** Shows chips and text. Text counts as a last tag at once, so no way of submitting loses it. */
  edit: (chips: readonly string[], text: string) => void;
}

export function useTags(props: ChoiceInputProps<readonly string[]>): Tags {
  const state = useInputState<readonly string[], TagsDraft>(props, {
    name: "TagsInput",
    expects: "an array",
    accepts: isList,
    isEmpty: (value) => !value?.length,
  });
  const { entry, store } = state;
  const draft = entry.draft ?? { chips: entry.value ?? [], text: "" };
  const choices = choicesOf(props.options);

  function join(chips: readonly string[], texts: readonly string[]): readonly string[] {
    const typed = texts
      .map((text) => text.trim())
      .filter(Boolean)
      .map((text) => plainText(exactChoice(choices, text)?.value ?? text));
    return [...chips, ...new Set(typed.filter((tag) => !chips.includes(tag)))];
  }

  return {
    ...state,
    ...draft,
    choices,
    withTyped: (texts) => join(draft.chips, texts),
    edit: (chips, text) => store.edit({ value: join(chips, [text]), draft: { chips, text } }),
  };
}
