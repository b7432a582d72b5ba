import type { KeyboardEvent, ReactNode } from "react";
import type { ChoiceProps } from "./Segmented.js";

const steps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Tabs over one panel, whose id is `panel`. */
export function Tabs<Value extends string>(
  props: ChoiceProps<Value> & { panel: string },
): ReactNode {
  const { choices, onChange } = props;

  function move(event: KeyboardEvent<HTMLElement>, from: number): void {
    const step = steps[event.key];
    if (step === undefined) return;
    const index = (from + step + choices.length) % choices.length;
    const choice = choices[index];
    if (choice) onChange(choice.value);
    event.currentTarget.parentElement?.querySelectorAll("button")[index]?.focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label={props.label}>
      {choices.map(({ value, label }, index) => (
        <button
          key={value}
          type="button"
          role="tab"
          aria-selected={value === props.value}
          aria-controls={props.panel}
          tabIndex={value === props.value ? 0 : -1}
          onClick={() => onChange(value)}
          onKeyDown={(event) => move(event, index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
