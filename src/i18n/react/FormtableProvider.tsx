"use client";

import { useContext, useMemo, type ReactNode } from "react";
import type { Messages } from "../messages.js";
import { SettingsContext, type Settings } from "./context.js";

export interface FormtableProviderProps extends Settings {
  children?: ReactNode;
}

function layOver(outer: Messages | undefined, inner: Messages | undefined): Messages | undefined {
  if (!outer || !inner) return inner ?? outer;
  return {
    input: { ...outer.input, ...inner.input },
    validation: { ...outer.validation, ...inner.validation },
    form: { ...outer.form, ...inner.form },
    table: { ...outer.table, ...inner.table },
    data: { ...outer.data, ...inner.data },
    admin: { ...outer.admin, ...inner.admin },
  };
}

/** Sets the locale, zone and texts for everything inside. An inner provider adds to an outer one. */
export function FormtableProvider(props: FormtableProviderProps): ReactNode {
  const { locale, timezone, messages, translate, children } = props;
  const outer = useContext(SettingsContext);
  const settings = useMemo(
    () => ({
      locale: locale ?? outer.locale,
      timezone: timezone ?? outer.timezone,
      messages: layOver(outer.messages, messages),
      translate: translate ?? outer.translate,
    }),
    [outer, locale, timezone, messages, translate],
  );
  return <SettingsContext value={settings}>{children}</SettingsContext>;
}
