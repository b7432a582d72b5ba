"use client";

import type { ComponentType, ReactNode } from "react";
import { useLocale, useTimezone } from "../../../ui/settings.js";
import type { WidgetProps } from "../WidgetProps.js";

interface CustomWidgetProps extends Omit<WidgetProps, "locale" | "timezone"> {
  Widget: ComponentType<WidgetProps>;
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
