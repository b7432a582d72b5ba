"use client";

import { useState, type ReactNode } from "react";
import { isEqual } from "../../base/equality.js";
import { findChoice, strayChoice } from "../options/choices.js";
import { ChoiceGroup } from "./choice/ChoiceGroup.js";
import { formInput } from "./formInput.js";
import type { ChoiceInputProps } from "./props.js";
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
  return (
    <ChoiceGroup
      type="checkbox"
      choices={[...state.choices, ...strays.map(strayChoice)]}
      isSelected={state.isSelected}
      onToggle={(choice) => {
        setKept(strays);
        state.toggle(choice);
      }}
      isReadOnly={props.isReadOnly}
      outer={outerProps("ft-choices", props, state.look)}
      control={state.control}
      attach={state.store.attach}
    />
  );
});
