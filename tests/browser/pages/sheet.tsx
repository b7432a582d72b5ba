import { SchemaTable } from "formtable";
import { useState } from "react";

const params = new URLSearchParams(location.search);
document.documentElement.dir = params.get("dir") ?? "ltr";

const plans = ["Free", "Team", "Enterprise"];
const cities = ["Oslo", "Lima", "Accra", "Hanoi"];
const address = [{ name: "city" }, { name: "zip" }];
const schema = {
  fields: [
    { name: "name", required: true },
    { name: "plan", type: "select", options: plans },
    { name: "renews", type: "date" },
    { name: "fee", type: "money", currency: "EUR", max: 500 },
    { name: "billing", fields: address },
    { name: "shipping", fields: address },
  ],
  columns: [
    { key: "name", pin: "left" },
    "plan",
    "renews",
    { key: "fee", total: "sum" },
    "billing.city",
    "billing.zip",
    "shipping.city",
    "shipping.zip",
  ],
};

const customers = Array.from({ length: Number(params.get("rows") ?? 60) }, (_, index) => ({
  id: index + 1,
  name: `Customer ${index + 1}`,
  plan: plans[index % 3],
  renews: `2027-0${1 + (index % 4)}-1${index % 10}`,
  fee: (index % 400) + 0.5,
  billing: { city: cities[index % 4], zip: `0${150 + (index % 7)}` },
  shipping: { city: cities[index % 3], zip: `0${250 + (index % 5)}` },
}));

export default function Page() {
  const [rows, setRows] = useState(customers);
  return (
    <main>
      <SchemaTable
        aria-label="Customers"
        schema={schema}
        data={rows}
        defaultQuery={{ groupBy: params.getAll("groupBy") }}
        virtual={params.has("virtual")}
        onCellEdit={({ next }) => setRows((now) => now.with(next.id - 1, next))}
        selectable
        columnMenu
        groupable
        headerGroups
        filterCounts
        cellNavigation
      />
    </main>
  );
}
