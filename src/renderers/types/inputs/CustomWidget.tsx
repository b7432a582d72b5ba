"use client";

import type { ReactNode } from "react";
import { useLocale, useTimezone } from "../../../ui/settings.js";
import type { FullWidgetProps, Widget } from "../WidgetProps.js";

interface CustomWidgetProps extends Omit<FullWidgetProps, "locale" | "timezone"> {
  Widget: Widget;
  locale: string | undefined;
  timezone: string | undefined;
}

export function CustomWidget({ Widget, ...props }: CustomWidgetProps): ReactNode {
  const locale = useLocale(props.locale);
  const timezone = useTimezone(props.timezone);
  // Some inputs report a choice through `onChange` alone.
  function onChange(value: unknown): void {
    props.onChanging(value);
    props.onChange(value);
  }
  return <Widget {...props} {...{ locale, timezone, onChange }} />;
}
