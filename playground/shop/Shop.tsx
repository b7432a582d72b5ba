import { SchemaAdmin, type AdminPage } from "formtable/admin";
import { Info, LayoutDashboard } from "lucide-react";
import type { ReactNode } from "react";
import { auth, can } from "./auth.js";
import { Dashboard } from "./dashboard/Dashboard.js";
import { Guide } from "./Guide.js";
import { provider } from "./provider.js";
import { resources } from "./resources.js";
import "./shop.css";

const pages: AdminPage[] = [
  { path: "", label: "Dashboard", icon: <LayoutDashboard />, element: <Dashboard /> },
  { path: "guide", label: "Things to try", group: "Demo", icon: <Info />, element: <Guide /> },
];

interface ShopProps {
  /** The part of the URL's hash that the shop lives under, such as `/shop`. @default "" */
  basePath?: string;
}

/** A back office on sample data, kept in this browser's IndexedDB. */
export function Shop({ basePath }: ShopProps): ReactNode {
  return (
    <SchemaAdmin
      title="Sample shop"
      basePath={basePath}
      auth={auth}
      can={can}
      pages={pages}
      resources={resources}
      provider={provider}
    />
  );
}
