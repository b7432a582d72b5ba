import type { ControlProps } from "formtable";
import type { ReactNode, RefObject } from "react";

interface FocusRelayProps extends Pick<ControlProps["Toggle"], "inputRef"> {
  target: RefObject<HTMLElement | null>;
}

/**
 * A form's jump to an error and an input's `focus()` look for a native control, and Radix draws
 * buttons. This one hands the focus on.
 */
export function FocusRelay({ inputRef, target }: FocusRelayProps): ReactNode {
  return (
    <span aria-hidden className="sr-only">
      <input
        ref={inputRef}
        type="button"
        tabIndex={-1}
        onFocus={() => target.current?.focus()}
        onBlur={(event) => event.stopPropagation()}
      />
    </span>
  );
}
