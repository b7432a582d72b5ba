import type { Option } from "formtable";
import { forwardRef, useRef, useState, type ComponentProps, type SyntheticEvent } from "react";
import { groupRuns } from "@/components/formtable/group-runs";
import { OptionLabel } from "@/components/formtable/option-label";
import {
  Select,
  SelectContent,
  SelectGroup,
  SelectItem,
  SelectLabel,
  SelectTrigger,
  SelectValue,
} from "@/components/ui/select";
import { cn } from "@/lib/utils";

interface SelectBoxProps extends ComponentProps<typeof SelectTrigger> {
  /** The one whose key is "" stands for no choice. */
  entries: readonly { key: string; label: string; group?: string; tone?: Option["tone"] }[];
  selectedKey: string;
  onPick: (key: string, event: SyntheticEvent) => void;
  isReadOnly?: boolean;
  autoComplete?: string;
}

const stop = (event: SyntheticEvent): void => event.stopPropagation();

export const SelectBox = forwardRef<HTMLButtonElement, SelectBoxProps>(
  function SelectBox(props, ref) {
    const { entries, selectedKey, onPick, isReadOnly, name, autoComplete, ...trigger } = props;
    const [isOpen, setIsOpen] = useState(false);
    const lastEvent = useRef<SyntheticEvent>(undefined);

    // Radix allows no item whose value is "", so that entry gets one that is longer than any key.
    const emptyValue = "-".repeat(
      entries.reduce((most, { key }) => Math.max(most, key.length), 0) + 1,
    );

    function pick(value: string): void {
      // Radix's hidden <select> reports "" for a value whose item it has yet to see. That is no edit.
      if (value === "" || isReadOnly || !lastEvent.current) return;
      onPick(value === emptyValue ? "" : value, lastEvent.current);
    }

    // formtable passes the user's event on to the app, and Radix reports a choice without it.
    function remember(event: SyntheticEvent): void {
      lastEvent.current = event;
    }

    return (
      <span
        className="contents"
        onKeyDownCapture={remember}
        onPointerUpCapture={remember}
        onClickCapture={remember}
        onChangeCapture={remember}
      >
        <Select
          name={name}
          autoComplete={autoComplete}
          disabled={trigger.disabled}
          value={selectedKey}
          onValueChange={pick}
          open={isOpen}
          onOpenChange={(wanted) => setIsOpen(wanted && !isReadOnly)}
        >
          <SelectTrigger
            {...trigger}
            ref={ref}
            aria-readonly={isReadOnly || undefined}
            className={cn(
              "max-w-full min-w-0",
              isReadOnly && "bg-muted/50 [&>svg]:hidden",
              trigger.className,
            )}
            // Opening the list is not leaving the field, and must not mark it as touched.
            onBlur={isOpen ? stop : trigger.onBlur}
          >
            <SelectValue placeholder={entries.find(({ key }) => key === "")?.label} />
          </SelectTrigger>
          {/* React bubbles events out of a portal, and a cell's editor has its own Enter and Escape. */}
          <SelectContent
            position="popper"
            className="max-w-[calc(100vw-1.5rem)]"
            onKeyDown={stop}
            onBlur={stop}
          >
            {groupRuns(entries).map(({ group, items }, index) => (
              <SelectGroup
                key={index}
                {...(group === undefined && { role: "none", "aria-labelledby": undefined })}
              >
                {group !== undefined && <SelectLabel>{group}</SelectLabel>}
                {items.map(({ key, label, tone }) => (
                  <SelectItem
                    key={key}
                    value={key || emptyValue}
                    className={cn(!key && "text-muted-foreground")}
                  >
                    <OptionLabel label={label} tone={tone} />
                  </SelectItem>
                ))}
              </SelectGroup>
            ))}
          </SelectContent>
        </Select>
      </span>
    );
  },
);
