import "formtable/styles.css";
import { SchemaAdmin, type Resource } from "formtable/admin";
import { restProvider } from "formtable/data";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { productSchema, supplierSchema } from "../schemas.js";

const resources: Resource[] = [
  { name: "products", schema: productSchema, versionField: "version" },
  { name: "suppliers", schema: supplierSchema, versionField: "version" },
];

const provider = restProvider("/api", { params: "formtable" });

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root.");

createRoot(root).render(
  <StrictMode>
    <SchemaAdmin title="Catalogue" resources={resources} provider={provider} />
  </StrictMode>,
);
