import { DataTable, SchemaTable } from "formtable";
import { useState } from "react";

const params = new URLSearchParams(location.search);
document.documentElement.dir = params.get("dir") ?? "ltr";

const names = ["Amara", "Béla", "Chloé", "Dmitri", "Farah", "Kofi", "Łucja", "Mei", "Øystein"];
const plans = ["Free", "Team", "Enterprise"].map((label) => ({
  label,
  value: label.toLowerCase(),
}));

const schema = {
  fields: [
    { name: "id", type: "integer" },
    { name: "name", required: true, minLength: 2 },
    { name: "email", type: "email" },
    { name: "plan", type: "select", options: plans },
    { name: "fee", type: "money", currency: "EUR" },
    { name: "active", type: "switch" },
    { name: "topics", type: "multiselect", options: ["Billing", "News"] },
    { name: "renews", type: "date" },
    { name: "joined", type: "datetime" },
  ],
  columns: [
    { key: "name", pin: "left" },
    "id",
    "email",
    "plan",
    { key: "fee", total: "sum" },
    "active",
    "topics",
    "renews",
    "joined",
  ],
};

const topics = [[], ["News"], ["Billing", "News"]];
const days = Array.from({ length: 997 }, (_, i) => new Date(1.7e12 + i * 9.06e7).toISOString());
const count = Number(params.get("rows") ?? 120);
const customers = Array.from({ length: count }, (_, index) => ({
  id: index + 1,
  name: `${names[index % names.length]} ${index + 1}`,
  email: `user${index + 1}@example.com`,
  plan: plans[index % 3]!.value,
  fee: ((index * 7919 + 13) % count) / 4,
  active: index % 4 > 0,
  topics: topics[index % 3],
  renews: days[(index * 7) % 997]!.slice(0, 10),
  joined: days[index % 997],
}));

function Customers() {
  const [rows, setRows] = useState(customers);
  return (
    <SchemaTable
      aria-label="Customers"
      schema={schema}
      data={rows}
      virtual={params.has("virtual")}
      cellNavigation={params.has("cells")}
      loading={params.has("loading")}
      error={params.has("error")}
      onRetry={() => location.assign("?")}
      hover
      multiSort
      columnMenu
      selectable
      storageKey="customers"
      renderDetails={(row) => (
        <div>
          <p>Details of {row.name}</p>
          <p>Joined on {row.joined}</p>
        </div>
      )}
      rowActions={(row) => (
        <a className="ft-link" href={`#${row.id}`}>
          Open
        </a>
      )}
      bulkActions={({ count: selected, getRows }) => (
        <button
          type="button"
          className="ft-button"
          data-size="s"
          onClick={() => {
            const gone = new Set(getRows());
            setRows(rows.filter((row) => !gone.has(row)));
          }}
        >
          Delete {selected}
        </button>
      )}
      onCellEdit={({ row, next }) => setRows(rows.map((one) => (one === row ? next : one)))}
    />
  );
}

const letters = "abcdefghij".split("");
const wide = Array.from({ length: 60 }, (_, id) => ({
  ...Object.fromEntries(
    letters.map((key) => [key, `${key} ${id} ${"wide ".repeat(key > "c" ? 6 : 1)}`]),
  ),
  ...(id === 1 && { c: "w".repeat(200) }),
  id,
}));

function Pinned() {
  const firstWidth = Number(params.get("first")) || undefined;
  return (
    <DataTable
      header={letters.map((key) => ({
        key,
        value: key.toUpperCase(),
        sortable: true,
        width: key === "a" ? firstWidth : undefined,
      }))}
      data={wide}
      identifier="id"
      pinnedColumns={{ left: ["a", "b", "c"], right: "j" }}
      stickyHeader
      columnMenu
    />
  );
}

export default function Page() {
  return <main>{params.has("pinned") ? <Pinned /> : <Customers />}</main>;
}
