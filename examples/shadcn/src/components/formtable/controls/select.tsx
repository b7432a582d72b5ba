import type { ControlProps } from "formtable";
import { useRef, type ReactNode } from "react";
import { FocusRelay } from "@/components/formtable/controls/focus-relay";
import { SelectBox } from "@/components/formtable/select-box";
import { cn } from "@/lib/utils";

const heights = {
  xs: "data-[size=sm]:h-6",
  s: "",
  m: "",
  l: "data-[size=default]:h-10",
};

export function SelectControl(props: ControlProps["Select"]): ReactNode {
  const { choices, size, boxProps } = props;
  const trigger = useRef<HTMLButtonElement>(null);
  return (
    <div
      {...boxProps}
      className={cn(
        "relative max-w-full min-w-0",
        props.stretch ? "w-full" : "w-64",
        boxProps.className,
      )}
    >
      <SelectBox
        {...props.inputProps}
        ref={trigger}
        size={size === "xs" || size === "s" ? "sm" : "default"}
        className={cn("w-full", heights[size])}
        entries={[{ key: "", label: props.emptyLabel }, ...choices]}
        selectedKey={props.selected?.key ?? ""}
        onPick={(key) => props.onPick(choices.find((choice) => choice.key === key))}
        isReadOnly={props.isReadOnly}
      />
      <FocusRelay inputRef={props.inputRef} target={trigger} />
    </div>
  );
}
