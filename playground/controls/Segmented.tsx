import { useId, type ReactNode } from "react";
import { Icon, type IconName } from "./Icon.js";

export interface Choice<Value> {
  value: Value;
  label: string;
  /** Shown in place of the label. */
  icon?: IconName;
}

export interface ChoiceProps<Value> {
  label: string;
  choices: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A radio group that looks like one switch. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={props.label}>
      {props.choices.map(({ value, label, icon }) => (
        <label key={value} title={icon && label}>
          <input
            type="radio"
            name={name}
            aria-label={label}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {icon ? <Icon name={icon} /> : label}
        </label>
      ))}
    </div>
  );
}
