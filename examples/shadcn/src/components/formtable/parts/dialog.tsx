import { useMessages, type PartProps } from "formtable";
import { useState, type ReactNode } from "react";
import { ButtonPart } from "@/components/formtable/parts/button";
import { IconPart } from "@/components/formtable/parts/icon";
import { returnFocus } from "@/components/formtable/return-focus";
import {
  Dialog,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
} from "@/components/ui/dialog";
import { cn } from "@/lib/utils";

const widths = { s: "sm:max-w-sm", m: "sm:max-w-lg", l: "sm:max-w-[min(52rem,100%-2rem)]" };

function focusFirst(event: Event): void {
  if (!(event.target instanceof Element)) return;
  const first = event.target.querySelector<HTMLElement>("[data-autofocus]");
  if (!first) return;
  event.preventDefault();
  first.focus();
}

function OpenDialog(props: PartProps["Dialog"]): ReactNode {
  const { title, size = "m", actions, onClose, children } = props;
  const messages = useMessages("input");
  const [opener] = useState(() => globalThis.document?.activeElement);
  return (
    <Dialog open onOpenChange={() => onClose()}>
      <DialogContent
        className={cn("flex max-h-[calc(100dvh-2rem)] flex-col text-sm", widths[size])}
        aria-describedby={undefined}
        // The built-in close button is named in English only.
        showCloseButton={false}
        onOpenAutoFocus={focusFirst}
        onCloseAutoFocus={(event) => returnFocus(event, opener)}
        // A stray click must not drop what was entered, or stop an import.
        onInteractOutside={(event) => event.preventDefault()}
      >
        <DialogHeader>
          <DialogTitle className="pe-6 leading-tight wrap-anywhere">{title}</DialogTitle>
        </DialogHeader>
        <div className="-m-1 overflow-auto p-1">{children}</div>
        {actions && <DialogFooter className="flex-wrap">{actions}</DialogFooter>}
        <ButtonPart
          type="button"
          variant="icon"
          size="s"
          className="absolute end-3 top-3"
          aria-label={messages.close}
          onClick={() => onClose()}
        >
          <IconPart name="close" />
        </ButtonPart>
      </DialogContent>
    </Dialog>
  );
}

export function DialogPart(props: PartProps["Dialog"]): ReactNode {
  return props.open ? <OpenDialog {...props} /> : null;
}
