"use client";

import type { QueryClient } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import { adminMessages, type AdminMessages } from "../../../i18n/en/admin.js";
import { useMessages } from "../../../ui/settings.js";
import type { Catalog } from "../resources/catalog.js";
import type { Navigation } from "../routing/useNavigation.js";
import type { Notices } from "./notices.js";
import type { AuthStore } from "../auth/AuthStore.js";
import type { Dialogs } from "./dialogs.js";
import type { DataRecord } from "../../../data/providers/provider.js";

export interface Admin {
  catalog: Catalog;
  client: QueryClient;
  navigation: Navigation;
  notices: Notices;
  dialogs: Dialogs;
  authStore: AuthStore;
  basePath: string;
  /** Asks for a new record in a dialog. It is given here because that form's fields may ask for it again. */
  createRelated: (resource: string) => Promise<DataRecord | undefined>;
  /** Drops all that was read and typed, once the provider is seen to stand for other data. */
  renewSource: () => void;
  /** Gives the focus to the heading of the screen. */
  focusTitle: () => void;
}

export const AdminContext = createContext<Admin | undefined>(undefined);

export function useAdmin(): Admin {
  const admin = useContext(AdminContext);
  if (!admin)
    throw new Error("Admin screens and hooks need a <SchemaAdmin> or <AdminProvider> above them.");
  return admin;
}

export function useAdminMessages(): AdminMessages {
  return useMessages("admin", adminMessages);
}
