"use client";

import { useState, type KeyboardEvent, type ReactNode, type RefObject } from "react";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { Panel } from "../../../ui/popups/Panel.js";
import { useMessages } from "../../../ui/settings.js";
import { Spinner } from "../../../ui/Spinner.js";
import type { NativeControl } from "../props.js";
import type { CalendarProps } from "./Calendar.js";

const Calendar = /* @__PURE__ */ lazyPart(() => import("./Calendar.js"));

interface CalendarButtonProps extends Omit<CalendarProps, "direction"> {
  /** The text box, which gets the focus once a day is picked. */
  control: RefObject<NativeControl | null>;
  disabled: boolean | undefined;
}

/** The button in a date's box, and the calendar that it opens. */
export function CalendarButton(props: CalendarButtonProps): ReactNode {
  const { control, disabled, onPick, ...calendar } = props;
  const messages = useMessages("input", inputMessages);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);

  // These keys are the calendar's own, not those of a form, a dialog or a table around it.
  function keepKeys(event: KeyboardEvent): void {
    if (!anchor || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.stopPropagation();
    if (event.key === "Enter") return;
    event.preventDefault();
    anchor.focus();
    close();
  }

  function pick(day: string): void {
    control.current?.focus();
    close();
    onPick(day);
  }

  return (
    <div
      className="ft-calendar-button"
      onKeyDown={keepKeys}
      onChange={(event) => event.stopPropagation()}
    >
      <Button
        variant="inline"
        icon="calendar"
        aria-haspopup="dialog"
        aria-expanded={anchor !== undefined}
        disabled={disabled}
        // Safari gives a pressed button no focus, so the calendar would close and open again.
        onMouseDown={(event) => event.preventDefault()}
        onClick={({ currentTarget }) => {
          currentTarget.focus();
          setAnchor(anchor ? undefined : currentTarget);
        }}
      >
        <span className="ft-visually-hidden">{messages.calendar}</span>
      </Button>
      {anchor && !disabled && (
        <Panel anchor={anchor} onClose={close} label={messages.calendar}>
          <div className="ft-calendar">
            <Calendar
              {...calendar}
              direction={getComputedStyle(anchor).direction === "rtl" ? "rtl" : "ltr"}
              onPick={pick}
              fallback={<Spinner />}
            />
          </div>
        </Panel>
      )}
    </div>
  );
}
