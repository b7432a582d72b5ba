import { defaultComponents, type PartProps } from "formtable";
import { Minus } from "lucide-react";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/lib/utils";

/**
 * The user operates a native checkbox, which lies unseen over the drawn one. formtable reads its
 * change event, to select a range of rows with Shift, and Radix gives no event.
 */
export function ChoicePart(props: PartProps["Choice"]): ReactNode {
  const { indeterminate = false, className, children, ...attributes } = props;
  if (props.type === "radio") return <defaultComponents.Choice {...props} />;
  const row = "min-h-8 gap-1 rounded-sm ps-1 pe-2 hover:bg-accent";
  return (
    <label className={cn("flex items-center", children !== undefined && row, className)}>
      <span className="group/choice relative isolate grid size-6 flex-none place-items-center">
        <input
          {...attributes}
          className="absolute inset-0 z-1 size-full opacity-0"
          ref={(input) => {
            if (input) input.indeterminate = indeterminate;
          }}
        />
        <Checkbox
          aria-hidden
          tabIndex={-1}
          checked={props.checked}
          disabled={props.disabled}
          className="ring-ring/50 group-has-focus-visible/choice:border-ring group-has-focus-visible/choice:ring-3"
        />
        {indeterminate && <Minus className="absolute size-3" />}
      </span>
      {children}
    </label>
  );
}
