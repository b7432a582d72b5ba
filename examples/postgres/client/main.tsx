import "formtable/styles.css";
import { SchemaAdmin, type Resource } from "formtable/admin";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { productSchema, supplierSchema } from "../schemas.js";
import { auth } from "./auth.js";
import { discount } from "./discount.js";
import { catalogueProvider } from "./provider.js";

/** Filled in by the server, when it builds this page. */
declare const HAS_SIGN_IN: boolean;

const resources: Resource[] = [
  {
    name: "products",
    schema: productSchema,
    versionField: "version",
    customActions: [discount],
    table: { groupable: ["category", "supplierId", "releasedOn", "inStock"], filterCounts: true },
  },
  { name: "suppliers", schema: supplierSchema, versionField: "version" },
];

const provider = catalogueProvider("/api");

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root.");

createRoot(root).render(
  <StrictMode>
    <SchemaAdmin
      title="Catalogue"
      auth={HAS_SIGN_IN ? auth : undefined}
      resources={resources}
      provider={provider}
    />
  </StrictMode>,
);
