import type { PartProps } from "formtable";
import type { ReactNode } from "react";
import { SelectBox } from "@/components/formtable/select-box";
import { cn } from "@/lib/utils";

export function SelectPart(props: PartProps["Select"]): ReactNode {
  const { size, options, value, onChange, stretch, readOnly, className, ...attributes } = props;
  return (
    <SelectBox
      {...attributes}
      size={size === "s" ? "sm" : "default"}
      className={cn(
        "text-foreground",
        size === "s" ? "w-auto gap-1 px-2" : "w-64",
        stretch && "w-full",
        className,
      )}
      entries={options.map((option) => ({ key: option.value, label: option.label }))}
      selectedKey={value}
      onPick={onChange}
      isReadOnly={readOnly}
    />
  );
}
