"use client";

import type { ReactNode } from "react";
import { isList } from "../../../base/objects.js";
import { Button } from "../../../ui/Button.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { Option, OptionSource } from "../../../values/options.js";
import type { ControlProps } from "../WidgetProps.js";

interface WithCreateButtonProps {
  create: NonNullable<OptionSource["create"]>;
  control: ControlProps;
  isMultiple: boolean;
  children: ReactNode;
}

/** An input of options, beside a button that makes a new option and chooses it. */
export function WithCreateButton({
  create,
  control,
  isMultiple,
  children,
}: WithCreateButtonProps): ReactNode {
  const choose = useStableCallback((option: Option | undefined) => {
    if (!option) return;
    const others = isList(control.value) ? control.value : [];
    const value = isMultiple ? [...others, option.value] : option.value;
    control.onChanging(value);
    control.onChange(value);
  });
  return (
    <div className="ft-with-create">
      {children}
      <Button
        variant="icon"
        icon="plus"
        aria-label={create.label}
        title={create.label}
        onClick={() => void create.run().then(choose)}
      />
    </div>
  );
}
