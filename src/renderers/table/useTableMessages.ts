"use client";

import { tableMessages, type TableMessages } from "../../i18n/en/table.js";
import { useMessages } from "../../ui/settings.js";

export function useTableMessages(): TableMessages {
  return useMessages("table", tableMessages);
}
