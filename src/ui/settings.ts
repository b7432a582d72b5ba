"use client";

import { createContext, useContext, useMemo, useSyncExternalStore } from "react";
import type { Catalogue, Messages } from "../i18n/messages.js";

export interface Settings {
  /**
   * A BCP 47 tag for numbers, dates and sorting. It doesn't choose the texts: `messages` does.
   * @default the browser's language
   */
  locale?: string;
  /** The IANA zone of date-times whose field names none. @default the browser's zone */
  timezone?: string;
  /** A catalogue from `formtable/locales/*`, or single texts of your own. */
  messages?: Messages;
  /** Applied to each label, description and option label that a schema holds. */
  translate?: (text: string) => string;
}

export const SettingsContext = createContext<Settings>({});

const neverChanges = () => (): void => {};
const unchanged = (text: string): string => text;

let browserZone: string | undefined;
let browserLocale: string | undefined;

function getBrowserZone(): string {
  browserZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return browserZone;
}

/** Some Linux set-ups report a POSIX name, such as "C" or "de_DE.UTF-8@euro", which Intl refuses. */
function toLanguageTag(language: string): string {
  try {
    const [tag] = Intl.getCanonicalLocales(language.replace(/[.@].*/, "").replaceAll("_", "-"));
    return tag ?? "en-US";
  } catch {
    return "en-US";
  }
}

function getBrowserLocale(): string {
  browserLocale ??= toLanguageTag(navigator.language);
  return browserLocale;
}

// A server can't know the browser's locale or zone. Fixed server snapshots keep hydration equal,
// and React renders again with the real ones straight afterwards.

/** The prop, else the provider's locale, else the browser's. */
export function useLocale(prop?: string): string {
  const { locale } = useContext(SettingsContext);
  const browser = useSyncExternalStore(neverChanges, getBrowserLocale, () => "en-US");
  return prop ?? locale ?? browser;
}

/** The prop, else the provider's zone, else the browser's. */
export function useTimezone(prop?: string): string {
  const { timezone } = useContext(SettingsContext);
  const browser = useSyncExternalStore(neverChanges, getBrowserZone, () => "UTC");
  return prop ?? timezone ?? browser;
}

/**
 * `useTimezone`, but undefined for the browser's own zone. Asking for its name loads the zone
 * database, which a form with no dates has no need of.
 */
export function useNamedTimezone(prop?: string): string | undefined {
  const { timezone } = useContext(SettingsContext);
  const unknown = useSyncExternalStore(
    neverChanges,
    () => undefined,
    () => "UTC",
  );
  return prop ?? timezone ?? unknown;
}

export function useMessages<Area extends keyof Catalogue>(
  area: Area,
  english: Catalogue[Area],
): Catalogue[Area] {
  const own = useContext(SettingsContext).messages?.[area];
  return useMemo(() => (own ? { ...english, ...own } : english), [english, own]);
}

export function useTranslate(): (text: string) => string {
  return useContext(SettingsContext).translate ?? unchanged;
}
