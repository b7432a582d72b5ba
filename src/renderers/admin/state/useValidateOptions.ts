"use client";

import { useContext, useMemo } from "react";
import type { ValidateOptions } from "../../../schema/model/model.js";
import { SettingsContext, useLocale, useTimezone } from "../../../ui/settings.js";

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
