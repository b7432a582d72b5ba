import { SchemaTable } from "formtable";
import { useState, type ReactNode } from "react";
import { customers, customerSchema } from "@/demo/schemas";

const columns = [
  { key: "name", pin: "left" },
  "email",
  "plan",
  { key: "revenue", total: "sum" },
  "since",
  "topics",
  "active",
] as const;

export function TableDemo(): ReactNode {
  const [rows, setRows] = useState(customers);
  return (
    <SchemaTable
      aria-label="Customers"
      schema={customerSchema}
      data={rows}
      columns={columns}
      columnMenu
      selectable
      onCellEdit={({ id, next }) =>
        setRows((all) => all.map((row) => (row.id === id ? next : row)))
      }
    />
  );
}
