"use client";

import { useId, type HTMLAttributes, type ReactNode } from "react";
import { byGroup, type Choice } from "../../options/choices.js";
import { drawOption } from "../../options/drawOption.js";
import type { NativeControl, NativeProps } from "../props.js";

interface ChoiceGroupProps {
  type: "radio" | "checkbox";
  choices: Choice[];
  isSelected: (choice: Choice) => boolean;
  onToggle: (choice: Choice) => void;
  isReadOnly?: boolean;
  outer: HTMLAttributes<HTMLElement>;
  control: NativeProps;
  attach: (element: NativeControl | null) => void;
  children?: ReactNode;
}

/** Native radio buttons or checkboxes, one for each choice. */
export function ChoiceGroup(props: ChoiceGroupProps): ReactNode {
  const { type, choices, isSelected, isReadOnly, attach } = props;
  const { name, autoFocus, disabled, form, tabIndex, placeholder, ...group } = props.control;
  const id = useId();
  const isRadio = type === "radio";
  const main = (isRadio && choices.find(isSelected)) || choices[0];

  function renderChoice(choice: Choice): ReactNode {
    const isMain = choice === main;
    return (
      <label key={choice.key} className="ft-choice">
        <input
          ref={isMain ? attach : undefined}
          type={type}
          className="ft-check"
          name={name ?? id}
          value={choice.key}
          checked={isSelected(choice)}
          autoFocus={autoFocus && isMain}
          disabled={disabled}
          form={form}
          tabIndex={tabIndex}
          // ARIA gives these states to a group of radios, but to each single checkbox.
          aria-readonly={(!isRadio && isReadOnly) || undefined}
          aria-invalid={isRadio ? undefined : group["aria-invalid"]}
          onChange={() => props.onToggle(choice)}
        />
        {drawOption(choice)}
      </label>
    );
  }

  function renderRun(run: Choice[], index: number): ReactNode {
    const heading = run[0]?.group;
    if (heading === undefined) return run.map(renderChoice);
    return (
      <fieldset key={index} className="ft-choice-group">
        <legend>{heading}</legend>
        {run.map(renderChoice)}
      </fieldset>
    );
  }

  return (
    <div
      {...group}
      {...props.outer}
      role={isRadio ? "radiogroup" : "group"}
      aria-readonly={(isRadio && isReadOnly) || undefined}
      aria-required={isRadio ? group["aria-required"] : undefined}
    >
      {placeholder && <span className="ft-choices-placeholder">{placeholder}</span>}
      {byGroup(choices).map(renderRun)}
      {props.children}
    </div>
  );
}
