"use client";

import type { ReactNode } from "react";

interface CheckboxProps {
  label: string;
  checked: boolean;
  mixed?: boolean;
  disabled?: boolean;
  onChange: (checked: boolean, withShift: boolean) => void;
}

export function Checkbox({ label, checked, mixed, disabled, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="ft-lone-choice">
      <input
        type="checkbox"
        className="ft-check ft-plain-check"
        aria-label={label}
        checked={checked}
        disabled={disabled}
        ref={(input) => {
          if (input) input.indeterminate = mixed ?? false;
        }}
        onChange={({ target, nativeEvent }) =>
          onChange(target.checked, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
        }
      />
    </label>
  );
}
