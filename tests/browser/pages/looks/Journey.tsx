import { SchemaForm, SchemaTable } from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import { useState } from "react";

const plans = [
  { optgroup: "Free", options: [{ label: "Hobby", value: 0 }] },
  { optgroup: "Paid", options: [{ label: "Team", value: 1 }] },
];

const headline = {
  fields: [
    { name: "name", required: true },
    { name: "email", type: "email", required: true },
    { name: "pin", type: "pin", length: 6, required: true },
    { name: "phone", type: "phone", country: "ID", required: true },
    { name: "startsAt", type: "datetime", timezone: "Asia/Jakarta", required: true },
    { name: "plan", type: "select", options: plans, required: true },
  ],
};

const guests = {
  type: "object",
  properties: {
    guests: {
      type: "array",
      items: {
        type: "object",
        title: "Guest",
        properties: { name: { type: "string" }, seats: { type: "integer" } },
      },
    },
  },
};

const signUp = {
  fields: [
    { name: "name", required: true, help: "As on your passport" },
    { name: "email", type: "email", required: true },
    { name: "age", type: "integer", min: 18 },
    { name: "terms", label: "I accept the terms", type: "checkbox" },
  ],
};

const customer = {
  fields: [
    { name: "name", required: true },
    { name: "email", type: "email" },
    { name: "plan", type: "select", options: ["Free", "Team", "Enterprise"] },
    { name: "seats", type: "integer" },
    { name: "active", type: "switch" },
  ],
};

const names = ["Amara", "Bela", "Chloe", "Dmitri", "Farah"];
const customers = Array.from({ length: 24 }, (_, index) => ({
  id: index + 1,
  name: `${names[index % 5]} ${index + 1}`,
  email: `user${index + 1}@example.com`,
  plan: ["Free", "Team", "Enterprise"][index % 3],
  seats: ((index * 7) % 24) + 1,
  active: index % 4 > 0,
}));

const resources = [{ name: "customers", schema: customer }];

function Admin({ onResult }) {
  const [provider] = useState(() => {
    const stored = memoryProvider({ customers });
    async function update(...given) {
      const record = await stored.update(...given);
      onResult(record);
      return record;
    }
    return { ...stored, update };
  });
  return <SchemaAdmin title="Shop" resources={resources} provider={provider} />;
}

const screens = {
  headline: ({ onResult }) => <SchemaForm schema={headline} onSubmit={onResult} />,
  list: ({ onResult }) => <SchemaForm schema={guests} onSubmit={onResult} />,
  errors: ({ onResult }) => <SchemaForm schema={signUp} onSubmit={onResult} />,
  table: ({ onResult }) => (
    <SchemaTable
      aria-label="Customers"
      schema={customer}
      data={customers}
      selectable
      onSelectionChange={onResult}
    />
  ),
  admin: Admin,
};

const keepResult = (result) => void Object.assign(window, { result });

/** The screen that the address names, as in `?table`. What it gives out is kept in `window.result`. */
export function Journey() {
  const Screen = screens[location.search.slice(1)];
  return (
    <main>
      <Screen onResult={keepResult} />
    </main>
  );
}
