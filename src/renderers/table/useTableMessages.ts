"use client";

import { tableMessages, type TableMessages } from "../../i18n/en/table.js";
import { useMessages } from "../../i18n/react/context.js";

export function useTableMessages(): TableMessages {
  return useMessages("table", tableMessages);
}
