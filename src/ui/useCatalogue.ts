"use client";

import english from "../i18n/locales/en.js";
import type { Catalogue } from "../i18n/messages.js";
import { useMessages } from "./settings.js";

/** One area's texts in the provider's language, with English for any that it lacks. */
export function useCatalogue<Area extends keyof Catalogue>(area: Area): Catalogue[Area] {
  return useMessages(area, english[area]);
}
