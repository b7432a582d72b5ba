import { useSyncExternalStore } from "react";
import * as z from "zod/mini";
import { readStored, writeStored } from "./local.js";
import { Signal } from "./Signal.js";

const key = "formtable-playground-settings";

function isTimezone(timeZone: string): boolean {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).format(0) !== "";
  } catch {
    return false;
  }
}

const settingsFormat = z.object({
  version: z.literal(1),
  theme: z.enum(["auto", "light", "dark"]),
  language: z.string(),
  /** Left out to follow the browser. */
  timezone: z.optional(z.string().check(z.refine(isTimezone))),
  width: z.enum(["full", "tablet", "phone"]),
  /** Left out for formtable's own. */
  look: z.optional(z.literal("mui")),
});

export type Settings = z.infer<typeof settingsFormat>;

export const browserTimezone = new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function loadSettings(): Settings {
  const usual: Settings = { version: 1, theme: "auto", language: "en", width: "full" };
  return readStored(key, settingsFormat) ?? usual;
}

const settings = new Signal(loadSettings());

export const getSettings = settings.get;

export function changeSettings(change: Partial<Settings>): void {
  settings.set({ ...settings.get(), ...change });
  writeStored(key, settings.get());
}

export function useSettings(): Settings {
  return useSyncExternalStore(settings.subscribe, settings.get);
}
