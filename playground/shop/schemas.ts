import { defineSchema } from "formtable/schema";

export const customerSchema = defineSchema({
  title: "Customers",
  fields: [
    { name: "id", type: "integer", readOnly: true },
    { name: "name", type: "text", label: "Company", required: true, maxLength: 80, span: 8 },
    {
      name: "terms",
      type: "select",
      label: "Payment terms",
      required: true,
      default: "prepaid",
      span: 4,
      options: [
        { label: "Prepaid", value: "prepaid" },
        { label: "14 days", value: "net14" },
        { label: "30 days", value: "net30" },
      ],
    },
    { name: "email", type: "email", required: true, span: 8 },
    { name: "since", type: "date", label: "Customer since", default: "today", span: 4 },
    {
      name: "address",
      type: "object",
      fields: [
        { name: "street", type: "text" },
        { name: "city", type: "text", required: true, span: 6 },
        { name: "country", type: "text", required: true, span: 6 },
      ],
    },
    { name: "newsletter", type: "switch", label: "Gets the newsletter" },
    { name: "notes", type: "textarea", maxLength: 1000 },
  ],
  columns: ["name", "email", "address.city", "address.country", "terms", "since"],
});

export const productSchema = defineSchema({
  title: "Products",
  fields: [
    { name: "id", type: "integer", readOnly: true },
    { name: "name", type: "text", required: true, maxLength: 80, span: 8 },
    {
      name: "sku",
      type: "text",
      required: true,
      pattern: "^[A-Z]{2}-\\d{3}$",
      message: { pattern: "Enter two capitals, a dash and three digits, as in CO-101" },
      span: 4,
    },
    {
      name: "category",
      type: "select",
      required: true,
      span: 3,
      options: [
        { label: "Coffee", value: "coffee" },
        { label: "Tea", value: "tea" },
        { label: "Equipment", value: "equipment" },
        { label: "Supplies", value: "supplies" },
      ],
    },
    { name: "price", type: "money", currency: "EUR", required: true, min: 0, span: 3 },
    { name: "cost", type: "money", currency: "EUR", min: 0, span: 3 },
    {
      name: "stock",
      type: "integer",
      label: "In stock",
      required: true,
      min: 0,
      default: 0,
      span: 3,
    },
    { name: "isListed", type: "switch", label: "On sale", default: true },
    { name: "description", type: "textarea", maxLength: 1000 },
  ],
  columns: ["name", "sku", "category", "price", "cost", { key: "stock", total: "sum" }, "isListed"],
});

export const orderSchema = defineSchema({
  title: "Orders",
  fields: [
    { name: "id", type: "integer", label: "Order", readOnly: true },
    {
      name: "customerId",
      type: "reference",
      label: "Customer",
      resource: "customers",
      required: true,
      span: 6,
    },
    { name: "placedOn", type: "date", label: "Placed", required: true, default: "today", span: 3 },
    {
      name: "status",
      type: "select",
      required: true,
      default: "open",
      span: 3,
      options: [
        { label: "Open", value: "open" },
        { label: "Paid", value: "paid" },
        { label: "Shipped", value: "shipped" },
        { label: "Cancelled", value: "cancelled" },
      ],
    },
    {
      name: "tracking",
      type: "text",
      label: "Tracking number",
      required: true,
      visibleWhen: "status == 'shipped'",
    },
    {
      name: "lines",
      type: "list",
      label: "Line items",
      required: true,
      minLength: 1,
      display: "table",
      addLabel: "Add a line",
      of: {
        type: "object",
        fields: [
          {
            name: "productId",
            type: "reference",
            label: "Product",
            resource: "products",
            required: true,
          },
          { name: "quantity", type: "integer", required: true, min: 1, default: 1 },
          { name: "unitPrice", type: "money", currency: "EUR", required: true, min: 0 },
          {
            name: "amount",
            type: "money",
            currency: "EUR",
            computed: "round(quantity * unitPrice, 2)",
          },
        ],
      },
    },
    {
      name: "total",
      type: "money",
      currency: "EUR",
      computed: "round(sum(lines.amount), 2)",
      span: 4,
    },
    { name: "notes", type: "textarea", maxLength: 1000 },
  ],
  columns: ["id", "customerId", "placedOn", "status", { key: "total", total: "sum" }],
});
