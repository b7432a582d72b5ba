import type { ControlProps } from "formtable";
import { useRef, type ReactNode } from "react";
import { FocusRelay } from "@/components/formtable/controls/focus-relay";
import { Checkbox } from "@/components/ui/checkbox";
import { Label } from "@/components/ui/label";
import { Switch } from "@/components/ui/switch";
import { cn } from "@/lib/utils";

export function ToggleControl(props: ControlProps["Toggle"]): ReactNode {
  const { label, boxProps, isReadOnly } = props;
  const button = useRef<HTMLButtonElement>(null);
  const Toggle = props.kind === "switch" ? Switch : Checkbox;
  const toggle = (
    <Toggle
      {...props.inputProps}
      ref={button}
      checked={props.checked}
      onCheckedChange={(checked) => props.onChange(checked === true)}
      aria-readonly={isReadOnly || undefined}
      className={cn(isReadOnly && "opacity-50")}
    />
  );
  return (
    <span {...boxProps} className={cn("relative flex min-h-6 items-center", boxProps.className)}>
      {label ? (
        <Label>
          {toggle}
          {label}
        </Label>
      ) : (
        toggle
      )}
      <FocusRelay inputRef={props.inputRef} target={button} />
    </span>
  );
}
