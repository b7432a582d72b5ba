import type { ControlProps } from "formtable";
import { Star } from "lucide-react";
import { Fragment, useRef, type ReactNode } from "react";
import { FocusRelay } from "@/components/formtable/controls/focus-relay";
import { groupRuns } from "@/components/formtable/group-runs";
import { OptionLabel } from "@/components/formtable/option-label";
import { Checkbox } from "@/components/ui/checkbox";
import { Label } from "@/components/ui/label";
import { RadioGroup, RadioGroupItem } from "@/components/ui/radio-group";
import { cn } from "@/lib/utils";

type Props = ControlProps["ChoiceGroup"];
type Choice = Props["choices"][number];

const line = "min-h-7 w-fit leading-snug font-normal wrap-anywhere";

export function ChoiceGroupControl(props: Props): ReactNode {
  const { kind, choices, selected, boxProps, isReadOnly, onPick } = props;
  const { name, autoFocus, disabled, form, tabIndex, placeholder, dir, ...group } =
    props.inputProps;
  const mainButton = useRef<HTMLButtonElement>(null);
  const selectedKeys = selected.map(({ key }) => key);
  const selectedIndex = choices.findIndex(({ key }) => selectedKeys.includes(key));
  const main = choices[kind === "checkbox" ? 0 : Math.max(selectedIndex, 0)];

  const buttonProps = (choice: Choice) => ({
    ...(choice === main && { ref: mainButton, autoFocus }),
    ...(tabIndex !== undefined && { tabIndex }),
    value: choice.key,
    disabled,
    form,
    className: cn(isReadOnly && "opacity-50", props.isInvalid && "border-destructive"),
  });

  function drawCheckbox(choice: Choice): ReactNode {
    return (
      <Label key={choice.key} className={line}>
        <Checkbox
          {...buttonProps(choice)}
          name={name}
          checked={selectedKeys.includes(choice.key)}
          onCheckedChange={() => onPick(choice)}
          aria-readonly={isReadOnly || undefined}
          aria-invalid={group["aria-invalid"]}
        />
        <OptionLabel label={choice.label} tone={choice.tone} />
      </Label>
    );
  }

  function drawRadio(choice: Choice): ReactNode {
    return (
      <Label key={choice.key} className={line}>
        <RadioGroupItem {...buttonProps(choice)} />
        <OptionLabel label={choice.label} tone={choice.tone} />
      </Label>
    );
  }

  function drawStar(choice: Choice, index: number): ReactNode {
    return (
      <span
        key={choice.key}
        className="relative grid size-7 place-items-center rounded-md ring-ring/50 has-focus-visible:ring-3"
      >
        <Star
          className={cn(
            "size-5",
            index <= selectedIndex ? "fill-primary text-primary" : "text-muted-foreground",
            props.isInvalid && "text-destructive",
          )}
        />
        <RadioGroupItem
          {...buttonProps(choice)}
          aria-label={choice.label}
          className="absolute inset-0 size-full rounded-none opacity-0 disabled:opacity-0"
        />
      </span>
    );
  }

  const draw = { checkbox: drawCheckbox, radio: drawRadio, rating: drawStar }[kind];
  const content = (
    <>
      {/* It comes first, since formtable's Clear button gives the focus to the group's first input. */}
      <FocusRelay inputRef={props.inputRef} target={mainButton} />
      {choices.length === 0 && placeholder}
      {groupRuns(choices).map((run, index) =>
        run.group === undefined ? (
          <Fragment key={index}>{run.items.map(draw)}</Fragment>
        ) : (
          <fieldset key={index}>
            <legend className="pt-1 text-xs text-muted-foreground">{run.group}</legend>
            {run.items.map(draw)}
          </fieldset>
        ),
      )}
      {props.children}
    </>
  );
  const className = cn(
    "relative flex gap-0",
    kind === "rating" ? "flex-wrap items-center" : "flex-col items-start [&>button]:px-0",
    "[&>button]:h-7 [&>button]:font-normal [&>button]:text-muted-foreground",
    boxProps.className,
  );

  if (kind === "checkbox") {
    return (
      <div
        {...group}
        {...boxProps}
        role="group"
        dir={dir}
        aria-required={undefined}
        className={className}
      >
        {content}
      </div>
    );
  }

  function pickByKey(key: string): void {
    const choice = choices.find((one) => one.key === key);
    if (choice) onPick(choice);
  }

  const { defaultValue: _notForRadix, ...box } = boxProps;
  return (
    <RadioGroup
      {...group}
      {...box}
      name={name}
      dir={dir === "rtl" || dir === "ltr" ? dir : undefined}
      className={className}
      aria-readonly={isReadOnly || undefined}
      value={selectedKeys[0] ?? ""}
      onValueChange={pickByKey}
    >
      {content}
    </RadioGroup>
  );
}
