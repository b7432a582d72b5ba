import { SchemaAdmin, type Resource } from "formtable/admin";
import { indexedDbProvider } from "formtable/data";
import { useState, type ReactNode } from "react";
import { customerSchema, orderSchema, productSchema } from "./schemas.js";
import { seed } from "./seed.js";

const provider = indexedDbProvider({ name: "formtable-shop", seed });

const statusTones = new Map<unknown, string>([
  ["open", "warning"],
  ["paid", "accent"],
  ["shipped", "success"],
]);

const resources: Resource[] = [
  {
    name: "orders",
    schema: orderSchema,
    recordLabel: (order) => `Order ${String(order.id)}`,
    defaultQuery: { sort: [{ columnKey: "placedOn", ascending: false }] },
    table: {
      cells: {
        id: ({ value }) => `#${String(value)}`,
        status: ({ value, text }) => (
          <span className="ft-badge" data-tone={statusTones.get(value)}>
            {text}
          </span>
        ),
      },
    },
  },
  {
    name: "customers",
    schema: customerSchema,
    defaultQuery: { sort: [{ columnKey: "name", ascending: true }] },
  },
  { name: "products", schema: productSchema },
];

interface ShopProps {
  /** The part of the URL's hash that the shop lives under, such as `/shop`. @default "" */
  basePath?: string;
}

/** A back office on sample data, kept in this browser's IndexedDB. */
export function Shop({ basePath }: ShopProps): ReactNode {
  const [resets, setResets] = useState(0);
  const [problem, setProblem] = useState<string>();

  function reset(): void {
    if (!window.confirm("Replace everything in the shop with the sample data?")) return;
    provider.reset().then(
      () => setResets((count) => count + 1),
      (error: unknown) => setProblem(String(error)),
    );
  }

  const footer = (
    <>
      <button
        type="button"
        className="ft-button"
        data-variant="quiet"
        data-size="s"
        onClick={reset}
      >
        Reset sample data
      </button>
      {problem && <p role="alert">{problem}</p>}
    </>
  );
  return (
    <SchemaAdmin
      key={resets}
      title="Sample shop"
      footer={footer}
      basePath={basePath}
      resources={resources}
      provider={provider}
    />
  );
}
