"use client";

import { useState, type ReactNode } from "react";
import { isEqual } from "../../base/equality.js";
import { useControls } from "../controls.js";
import { findChoice, strayChoice, type Choice } from "../options/choices.js";
import { ChoiceGroup } from "./choice/ChoiceGroup.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { outerProps } from "./state/outerProps.js";
import { useMultipleChoice } from "./state/useMultipleChoice.js";

export type CheckboxesInputProps = ChoiceInputProps<readonly unknown[]>;

/** Any number of choices from checkboxes, held as an array. */
export const CheckboxesInput = /* @__PURE__ */ formInput(function CheckboxesInput(
  props: CheckboxesInputProps,
): ReactNode {
  const state = useMultipleChoice("CheckboxesInput", props);
  // A value outside the options keeps its box when it is unticked, so that a slip can be undone.
  const [kept, setKept] = useState<readonly unknown[]>([]);
  const strays = [...kept, ...state.values]
    .filter((value) => !findChoice(state.choices, value))
    .filter((value, index, all) => all.findIndex((other) => isEqual(other, value)) === index);
  const choices = [...state.choices, ...strays.map(strayChoice)];

  function toggle(choice: Choice): void {
    setKept(strays);
    state.toggle(choice);
  }

  const { ChoiceGroup: Control } = useControls();
  if (Control) {
    return (
      <Control
        {...controlProps(props, state)}
        kind="checkbox"
        choices={choices}
        selected={choices.filter(state.isSelected)}
        onPick={toggle}
      />
    );
  }
  return (
    <ChoiceGroup
      type="checkbox"
      choices={choices}
      isSelected={state.isSelected}
      onToggle={toggle}
      isReadOnly={props.isReadOnly}
      outer={outerProps("ft-choices", props, state.look)}
      control={state.control}
      attach={state.store.attach}
    />
  );
});
