import { defineResource, type View } from "formtable/admin";
import { Package, PackagePlus, Receipt, Store } from "lucide-react";
import { isOwner } from "./auth.js";
import { customerSchema, orderSchema, productSchema } from "./schemas.js";

const statusTones = new Map<unknown, string>([
  ["open", "warning"],
  ["paid", "accent"],
  ["shipped", "success"],
]);

export const unpaid = {
  name: "Unpaid",
  query: { filters: { status: { op: "anyOf", values: ["open"] } } },
} satisfies View;

export const toShip = {
  name: "To ship",
  query: {
    filters: { status: { op: "anyOf", values: ["paid"] } },
    sort: [{ columnKey: "placedOn", ascending: true }],
  },
} satisfies View;

export const salesByMonth = {
  name: "Sales by month",
  query: {
    filters: { status: { op: "anyOf", values: ["paid", "shipped"] } },
    groupBy: [{ columnKey: "placedOn", unit: "month" }],
    perPage: 25,
  },
} satisfies View;

export const lowStock = {
  name: "Low stock",
  query: {
    filters: { stock: { op: "range", max: 40 } },
    sort: [{ columnKey: "stock", ascending: true }],
  },
} satisfies View;

export const orders = defineResource({
  name: "orders",
  schema: orderSchema,
  group: "Sales",
  icon: <Receipt />,
  recordLabel: (order) => `Order ${order.id}`,
  defaultQuery: { sort: [{ columnKey: "placedOn", ascending: false }] },
  views: [unpaid, toShip, salesByMonth],
  table: {
    groupable: ["status", "placedOn", "customerId"],
    filterCounts: true,
    cells: {
      id: ({ value }) => `#${String(value)}`,
      status: ({ value, text }) => (
        <span className="ft-badge" data-tone={statusTones.get(value)}>
          {text}
        </span>
      ),
    },
  },
  customActions: [
    {
      name: "pay",
      label: "Mark as paid",
      when: (order) => order.status === "open",
      async run({ records, update }) {
        for (const order of records) await update(order, { status: "paid" });
      },
    },
    {
      name: "ship",
      label: "Mark as shipped",
      when: (order) => order.status === "paid",
      schema: { fields: [{ name: "tracking", label: "Tracking number", required: true }] },
      async run({ records, input, update }) {
        for (const order of records) await update(order, { ...input, status: "shipped" });
      },
    },
    {
      name: "cancel",
      label: "Mark as cancelled",
      confirm: "A cancelled order is not shipped, and no longer counts as a sale.",
      isDanger: true,
      when: (order) => order.status === "open" || order.status === "paid",
      async run({ records, update }) {
        for (const order of records) await update(order, { status: "cancelled" });
      },
    },
  ],
});

const customers = defineResource({
  name: "customers",
  schema: customerSchema,
  group: "Sales",
  icon: <Store />,
  defaultQuery: { sort: [{ columnKey: "name", ascending: true }] },
  views: [{ name: "By country", query: { groupBy: ["address.country"] } }],
  table: { groupable: ["address.country", "terms", "since"], filterCounts: true },
});

export const products = defineResource({
  name: "products",
  schema: productSchema,
  group: "Catalogue",
  icon: <Package />,
  filters: (user) => (isOwner(user) ? undefined : { isListed: { op: "is", value: true } }),
  views: [lowStock],
  editableCells: ["price", "cost", "stock"],
  table: { groupable: ["category"], filterCounts: true },
  customActions: [
    {
      name: "restock",
      icon: <PackagePlus />,
      schema: {
        fields: [{ name: "units", type: "integer", label: "Units to add", required: true, min: 1 }],
      },
      async run({ records, input, update }) {
        for (const product of records) {
          await update(product, { stock: product.stock + Number(input.units) });
        }
      },
    },
  ],
});

export const resources = [orders, customers, products];
