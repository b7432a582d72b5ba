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

export const languages: readonly Language[] = [english];

export function languageOf(tag: string): Language {
  return languages.find((language) => language.tag === tag) ?? english;
}
