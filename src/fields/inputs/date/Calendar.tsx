"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { DayButton, DayPicker, type DayButtonProps } from "react-day-picker";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { useMessages } from "../../../ui/settings.js";
import { isDate, today } from "../../../values/dates.js";
import { calendarNames } from "./calendarNames.js";
import { firstWeekday } from "./firstWeekday.js";
import { firstDayOf, MonthBar, monthOf } from "./MonthBar.js";

/** Days are written YYYY-MM-DD. Text that is no day counts as none. */
export interface CalendarProps {
  selected: string | undefined;
  min: string | undefined;
  max: string | undefined;
  locale: string;
  /** The zone that says which day is today. */
  zone: string;
  direction: "ltr" | "rtl";
  onPick: (day: string) => void;
}

// react-day-picker counts in the machine's zone, where clocks never change at noon.
const toNoon = (day: string): Date => new Date(`${day}T12:00`);

function toDay(date: Date): string {
  const month = firstDayOf(date.getFullYear() * 12 + date.getMonth());
  return month.slice(0, 8) + String(date.getDate()).padStart(2, "0");
}

function validDay(text: string | undefined): string | undefined {
  return text !== undefined && isDate(text) ? text : undefined;
}

function DayWithToday(props: DayButtonProps): ReactElement {
  return <DayButton {...props} aria-current={props.modifiers.today ? "date" : undefined} />;
}

const components = { DayButton: DayWithToday };

// These replace the library's class names, so that an app's styles for it don't reach this calendar.
const classNames = {
  root: "",
  months: "",
  month: "",
  month_caption: "ft-visually-hidden",
  caption_label: "",
  month_grid: "ft-calendar-grid",
  weekdays: "",
  weekday: "ft-calendar-weekday",
  weeks: "",
  week: "",
  day: "ft-calendar-cell",
  day_button: "ft-calendar-day",
  selected: "",
  today: "",
  outside: "",
  disabled: "",
  focused: "",
  hidden: "",
};

export default function Calendar(props: CalendarProps): ReactNode {
  const { locale, onPick } = props;
  const messages = useMessages("input", inputMessages);
  const names = calendarNames(locale);
  const selected = validDay(props.selected);
  const min = validDay(props.min) ?? "0001-01-01";
  const max = validDay(props.max) ?? "9999-12-31";
  const now = today(props.zone);
  const first = monthOf(min);
  const last = Math.max(monthOf(max), first);
  const [wanted, setWanted] = useState(monthOf(selected ?? now));
  const month = Math.min(Math.max(wanted, first), last);
  const isOffered = (day: string): boolean => day >= min && day <= max;

  return (
    <>
      <MonthBar
        month={month}
        first={first}
        last={last}
        thisMonth={monthOf(now)}
        names={names}
        onChange={setWanted}
      />
      <DayPicker
        mode="single"
        required
        autoFocus
        hideNavigation
        fixedWeeks
        showOutsideDays
        dir={props.direction}
        lang={locale}
        weekStartsOn={firstWeekday(locale)}
        today={toNoon(now)}
        month={toNoon(firstDayOf(month))}
        onMonthChange={(date) => setWanted(monthOf(toDay(date)))}
        startMonth={toNoon(firstDayOf(first))}
        endMonth={toNoon(firstDayOf(last))}
        disabled={(date) => !isOffered(toDay(date))}
        selected={selected === undefined ? undefined : toNoon(selected)}
        onSelect={(date) => onPick(toDay(date))}
        components={components}
        classNames={classNames}
        formatters={{
          formatCaption: (date) => names.monthAndYear(toDay(date)),
          formatDay: (date) => names.dayNumber(toDay(date)),
          formatWeekdayName: (date) => names.shortWeekday(toDay(date)),
        }}
        labels={{
          labelGrid: (date) => names.monthAndYear(toDay(date)),
          labelDayButton: (date) => names.fullDate(toDay(date)),
          labelWeekday: (date) => names.weekday(toDay(date)),
        }}
      />
      {isOffered(now) && (
        <Button variant="link" onClick={() => onPick(now)}>
          {messages.today}
        </Button>
      )}
    </>
  );
}
