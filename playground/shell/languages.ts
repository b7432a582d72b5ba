import type { Messages } from "formtable";

export interface Language {
  tag: string;
  name: string;
  locale: string;
  dir?: "rtl";
  load: () => Promise<{ default: Messages }>;
}

const english: Language = {
  tag: "en",
  name: "English",
  locale: "en-US",
  load: () => import("formtable/locales/en"),
};

export const languages: readonly Language[] = [
  english,
  { tag: "de", name: "Deutsch", locale: "de-DE", load: () => import("formtable/locales/de") },
  { tag: "es", name: "Español", locale: "es-ES", load: () => import("formtable/locales/es") },
  { tag: "fr", name: "Français", locale: "fr-FR", load: () => import("formtable/locales/fr") },
  {
    tag: "id",
    name: "Bahasa Indonesia",
    locale: "id-ID",
    load: () => import("formtable/locales/id"),
  },
  { tag: "ja", name: "日本語", locale: "ja-JP", load: () => import("formtable/locales/ja") },
  {
    tag: "ar",
    name: "العربية",
    locale: "ar",
    dir: "rtl",
    load: () => import("formtable/locales/ar"),
  },
];

export function languageOf(tag: string): Language {
  return languages.find((language) => language.tag === tag) ?? english;
}
