import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { styled } from "@/lib/styled";

export const Dialog = Radix.Root;
export const DialogHeader = styled("div", "grid gap-2");
export const DialogTitle = styled(Radix.Title, "text-lg/none font-semibold");
export const DialogFooter = styled("div", "flex justify-end gap-2 max-sm:flex-col-reverse");

const Content = styled(
  Radix.Content,
  "fixed top-1/2 left-1/2 z-50 grid w-[calc(100%-2rem)] -translate-1/2 gap-4 sm:max-w-lg",
  "rounded-lg border bg-background p-6 shadow-lg outline-hidden",
);

interface DialogContentProps extends ComponentProps<typeof Content> {
  /** @default true */
  showCloseButton?: boolean;
}

export function DialogContent(props: DialogContentProps): ReactNode {
  const { showCloseButton = true, children, ...attributes } = props;
  return (
    <Radix.Portal>
      <Radix.Overlay className="fixed inset-0 z-50 bg-black/50" />
      <Content {...attributes}>
        {children}
        {showCloseButton && (
          <Radix.Close asChild>
            <Button variant="ghost" size="icon" className="absolute end-2 top-2" aria-label="Close">
              <X className="size-4" />
            </Button>
          </Radix.Close>
        )}
      </Content>
    </Radix.Portal>
  );
}
