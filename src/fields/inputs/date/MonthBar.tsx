"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { Select } from "../../../ui/Select.js";
import { useMessages } from "../../../ui/settings.js";
import type { CalendarNames } from "./calendarNames.js";

/** Each month is counted from January of the year 0. */
interface MonthBarProps {
  month: number;
  first: number;
  last: number;
  thisMonth: number;
  names: CalendarNames;
  onChange: (month: number) => void;
}

const yearsBack = 120;
const yearsAhead = 50;

const yearOf = (month: number): number => Math.floor(month / 12);

export function monthOf(day: string): number {
  return Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
}

export function firstDayOf(month: number): string {
  const year = String(yearOf(month)).padStart(4, "0");
  return `${year}-${String((month % 12) + 1).padStart(2, "0")}-01`;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

/** The calendar's heading: lists of months and years, between buttons that turn the page. */
export function MonthBar(props: MonthBarProps): ReactNode {
  const { month, first, last, thisMonth, names } = props;
  const messages = useMessages("input", inputMessages);
  const year = yearOf(month);
  const months = range(Math.max(year * 12, first), Math.min(year * 12 + 11, last));
  const years = range(
    Math.max(yearOf(Math.min(month, thisMonth)) - yearsBack, yearOf(first)),
    Math.min(yearOf(Math.max(month, thisMonth)) + yearsAhead, yearOf(last)),
  );
  const show = (next: number): void => props.onChange(Math.min(Math.max(next, first), last));

  const lists = [
    <Select
      key="month"
      size="s"
      aria-label={messages.month}
      value={String(month % 12)}
      options={months.map((one) => ({
        value: String(one % 12),
        label: names.month(firstDayOf(one)),
      }))}
      onChange={(next) => show(year * 12 + Number(next))}
    />,
    <Select
      key="year"
      size="s"
      aria-label={messages.year}
      value={String(year)}
      options={years.map((one) => ({
        value: String(one),
        label: names.year(firstDayOf(one * 12)),
      }))}
      onChange={(next) => show(Number(next) * 12 + (month % 12))}
    />,
  ];

  // A button that became `disabled` would drop the focus, and with it the calendar.
  return (
    <div className="ft-calendar-bar">
      <Button
        variant="icon"
        size="s"
        icon="chevronStart"
        aria-label={messages.previousMonth}
        aria-disabled={month <= first || undefined}
        onClick={() => show(month - 1)}
      />
      {names.isYearFirst ? lists.toReversed() : lists}
      <Button
        variant="icon"
        size="s"
        icon="chevronEnd"
        aria-label={messages.nextMonth}
        aria-disabled={month >= last || undefined}
        onClick={() => show(month + 1)}
      />
    </div>
  );
}
