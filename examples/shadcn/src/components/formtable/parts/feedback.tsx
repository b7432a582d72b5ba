import type { PartProps } from "formtable";
import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Alert, AlertDescription, AlertTitle } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Progress } from "@/components/ui/progress";
import { cn } from "@/lib/utils";

const icons = { accent: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export function NoticePart(props: PartProps["Notice"]): ReactNode {
  const { tone, title, action, role, children, ...attributes } = props;
  const Icon = icons[tone];
  return (
    // The role is set even when it is undefined, since not every notice should interrupt a reader.
    <Alert {...attributes} role={role} variant={tone === "danger" ? "destructive" : "default"}>
      <Icon />
      {title && <AlertTitle>{title}</AlertTitle>}
      <AlertDescription className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 wrap-anywhere">{children}</div>
        {action && <div className="-my-1.5 text-foreground">{action}</div>}
      </AlertDescription>
    </Alert>
  );
}

// shadcn/ui has no colours for success and warning, so those two are formtable's.
const badges = {
  neutral: { variant: "outline", look: "" },
  accent: { variant: "default", look: "" },
  danger: { variant: "destructive", look: "" },
  success: {
    variant: "secondary",
    look: "bg-(--ft-color-success-subtle) text-(--ft-color-success)",
  },
  warning: {
    variant: "secondary",
    look: "bg-(--ft-color-warning-subtle) text-(--ft-color-warning)",
  },
} as const;

export function BadgePart({ tone, className, ...attributes }: PartProps["Badge"]): ReactNode {
  const { variant, look } = badges[tone ?? "neutral"];
  return <Badge {...attributes} variant={variant} className={cn(look, className)} />;
}

export function ToastPart({ tone, actions, children }: PartProps["Toast"]): ReactNode {
  return (
    <div className="flex items-center gap-2 rounded-lg border bg-popover py-2.5 ps-4 pe-2.5 text-sm text-popover-foreground shadow-lg">
      {tone && <CircleAlert className="size-4 flex-none text-destructive" />}
      <span role={tone && "alert"} className="me-4 font-medium wrap-anywhere">
        {children}
      </span>
      {actions}
    </div>
  );
}

export function SpinnerPart(): ReactNode {
  return <LoaderCircle className="inline size-4 flex-none motion-safe:animate-spin" />;
}

export function ProgressPart({ label, value, className }: PartProps["Progress"]): ReactNode {
  const percent = value === undefined ? undefined : Math.round(Math.min(value, 1) * 100);
  return (
    <Progress
      value={percent}
      aria-label={label}
      // shadcn/ui's Progress draws its value, but doesn't pass it on to Radix.
      aria-valuenow={percent}
      className={cn("mt-2", percent === undefined && "motion-safe:animate-pulse", className)}
    />
  );
}
