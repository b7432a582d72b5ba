"use client";

import { useContext, useMemo } from "react";
import { SettingsContext, useLocale, useTimezone } from "../../../i18n/react/context.js";
import type { ValidateOptions } from "../../../schema/model.js";

/** The user's language and zone, for the code that runs outside React. */
export function useValidateOptions(): ValidateOptions & { locale: string; timezone: string } {
  const { messages, translate } = useContext(SettingsContext);
  const locale = useLocale();
  const timezone = useTimezone();
  return useMemo(
    () => ({ locale, timezone, messages, translate }),
    [locale, timezone, messages, translate],
  );
}
