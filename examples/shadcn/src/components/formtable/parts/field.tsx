import type { PartProps } from "formtable";
import type { ReactNode } from "react";
import { Label } from "@/components/ui/label";
import { cn } from "@/lib/utils";

const note = "mt-2 text-sm whitespace-pre-line wrap-anywhere";

function FieldLabel(props: PartProps["Field"]): ReactNode {
  const className = cn(
    "inline min-w-0 leading-snug wrap-anywhere",
    props.isRequired && "after:ms-1 after:text-destructive after:content-['*'_/_'']",
    props.error && "text-destructive",
    props.isLabelHidden && "sr-only",
  );
  const htmlFor = props.kind === "group" ? undefined : props.id;
  return (
    <Label id={props.labelId} htmlFor={htmlFor} className={className}>
      {props.label}
    </Label>
  );
}

export function FieldPart(props: PartProps["Field"]): ReactNode {
  const { help, error, isLabelHidden, children } = props;
  const isBeside = props.kind === "checkbox" && !isLabelHidden;
  return (
    <>
      <div
        className={cn(
          "flex items-center gap-1",
          !isLabelHidden && (isBeside ? "min-h-6 gap-2" : "mb-1.5"),
        )}
      >
        {isBeside && children}
        <FieldLabel {...props} />
        {props.tooltip}
      </div>
      {!isBeside && children}
      {error && (
        <p id={props.errorId} className={cn(note, "text-destructive")}>
          {error}
        </p>
      )}
      {help && (
        <p id={props.helpId} className={cn(note, "text-muted-foreground")}>
          {help}
        </p>
      )}
    </>
  );
}
