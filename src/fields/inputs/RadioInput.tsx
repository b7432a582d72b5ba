"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { classes } from "../../ui/classes.js";
import { useMessages } from "../../ui/settings.js";
import { useControls } from "../controls.js";
import { strayChoice, type Choice } from "../options/choices.js";
import { ChoiceGroup } from "./choice/ChoiceGroup.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { outerProps } from "./state/outerProps.js";
import { useSingleChoice } from "./state/useSingleChoice.js";

export interface RadioInputProps extends ChoiceInputProps<unknown> {
  /** With "rating", each option is a star, and its label is for screen readers. @default "radio" */
  kind?: "radio" | "rating";
}

/** One choice from radio buttons. Unless it is required, a button clears it. */
export const RadioInput = /* @__PURE__ */ formInput(function RadioInput(
  props: RadioInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useSingleChoice("RadioInput", props);
  const { kind = "radio" } = props;
  const { listed, store } = state;
  const stray = listed || state.isEmpty ? undefined : strayChoice(state.entry.value);
  const selected = listed ?? stray;
  const canClear = selected && !props.isRequired && !props.isReadOnly && !props.disabled;
  const choices = stray ? [...state.choices, stray] : state.choices;
  const pick = (choice: Choice | undefined): void => store.choose(state.entryOf(choice));
  const clearButton = canClear && (
    <Button
      variant="link"
      className="ft-choices-clear"
      onClick={({ currentTarget }) => {
        // This button is about to unmount, which would lose the focus.
        currentTarget.parentElement?.querySelector("input")?.focus();
        pick(undefined);
      }}
    >
      {messages.clear}
    </Button>
  );

  const { ChoiceGroup: Control } = useControls();
  if (Control) {
    return (
      <Control
        {...controlProps(props, state)}
        kind={kind}
        choices={choices}
        selected={selected ? [selected] : []}
        onPick={pick}
        onClear={canClear ? () => pick(undefined) : undefined}
      >
        {clearButton}
      </Control>
    );
  }
  return (
    <ChoiceGroup
      type="radio"
      choices={choices}
      isSelected={(choice) => choice === selected}
      onToggle={pick}
      isReadOnly={props.isReadOnly}
      outer={outerProps(
        classes("ft-choices", kind === "rating" ? "ft-rating" : undefined),
        props,
        state.look,
      )}
      control={state.control}
      attach={store.attach}
    >
      {clearButton}
    </ChoiceGroup>
  );
});
