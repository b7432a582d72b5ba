"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { useMessages } from "../../ui/settings.js";
import { strayChoice } from "../options/choices.js";
import { ChoiceGroup } from "./choice/ChoiceGroup.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps } from "./props.js";
import { outerProps } from "./state/outerProps.js";
import { useSingleChoice } from "./state/useSingleChoice.js";

export type RadioInputProps = ChoiceInputProps<unknown>;

/** One choice from radio buttons. Unless it is required, a button clears it. */
export const RadioInput = /* @__PURE__ */ formInput(function RadioInput(
  props: RadioInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const state = useSingleChoice("RadioInput", props);
  const { choices, listed, store } = state;
  const stray = listed || state.isEmpty ? undefined : strayChoice(state.entry.value);
  const selected = listed ?? stray;
  const canClear = selected && !props.isRequired && !props.isReadOnly && !props.disabled;
  return (
    <ChoiceGroup
      type="radio"
      choices={stray ? [...choices, stray] : choices}
      isSelected={(choice) => choice === selected}
      onToggle={(choice) => store.choose(state.entryOf(choice))}
      isReadOnly={props.isReadOnly}
      outer={outerProps("ft-choices", props, state.look)}
      control={state.control}
      attach={store.attach}
    >
      {canClear && (
        <Button
          variant="link"
          className="ft-choices-clear"
          onClick={({ currentTarget }) => {
            // This button is about to unmount, which would lose the focus.
            currentTarget.parentElement?.querySelector("input")?.focus();
            store.choose(state.entryOf(undefined));
          }}
        >
          {messages.clear}
        </Button>
      )}
    </ChoiceGroup>
  );
});
