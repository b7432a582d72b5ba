// The browser and the server both import these, so they agree on what a valid record is.

export const categories = ["tools", "garden", "kitchen", "lighting"] as const;

export const supplierSchema = {
  title: "Suppliers",
  fields: [
    { name: "id", type: "integer", label: "ID", readOnly: true },
    { name: "name", type: "text", required: true, maxLength: 200 },
    { name: "email", type: "email" },
  ],
} as const;

export const productSchema = {
  title: "Products",
  fields: [
    { name: "id", type: "integer", label: "ID", readOnly: true },
    { name: "name", type: "text", required: true, maxLength: 200, span: 8 },
    { name: "sku", type: "text", label: "SKU", required: true, maxLength: 40, span: 4 },
    {
      name: "category",
      type: "select",
      span: 6,
      options: categories.map((value) => ({
        value,
        label: value.charAt(0).toUpperCase() + value.slice(1),
      })),
    },
    { name: "supplierId", type: "reference", label: "Supplier", resource: "suppliers", span: 6 },
    { name: "price", type: "money", currency: "EUR", required: true, min: 0, max: 1e6, span: 6 },
    { name: "releasedOn", type: "date", span: 6 },
    { name: "inStock", type: "switch" },
    { name: "note", type: "textarea", maxLength: 2000 },
  ],
  columns: [
    "name",
    "sku",
    "category",
    "supplierId",
    { key: "price", total: "average" },
    "releasedOn",
    "inStock",
  ],
} as const;
