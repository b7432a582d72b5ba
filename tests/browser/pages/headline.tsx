import { SchemaForm } from "formtable";
import { useState } from "react";
import * as z from "zod";

// Zod otherwise probes for eval, which the page's policy reports.
z.config({ jitless: true });

const options = [
  { optgroup: "Free", options: [{ label: "Hobby", value: 0 }] },
  { optgroup: "Paid", options: [{ label: "Team", value: 1 }] },
];

const hints = {
  pin: { widget: "pin", length: 6 },
  phone: { widget: "phone", country: "ID" },
  startsAt: { timezone: "Asia/Jakarta" },
  plan: { options },
};

const schemas = {
  config: {
    fields: [
      { name: "name", required: true },
      { name: "email", type: "email", required: true },
      { name: "pin", type: "pin", length: 6, required: true },
      { name: "phone", type: "phone", country: "ID", required: true },
      { name: "startsAt", type: "datetime", timezone: "Asia/Jakarta", required: true },
      { name: "plan", type: "select", options, required: true },
    ],
  },
  json: {
    type: "object",
    required: ["name", "email", "pin", "phone", "startsAt", "plan"],
    properties: {
      name: { type: "string" },
      email: { type: "string", format: "email" },
      pin: { type: "string", "x-ui": hints.pin },
      phone: { type: "string", "x-ui": hints.phone },
      startsAt: { type: "string", format: "date-time", "x-ui": hints.startsAt },
      plan: { enum: [0, 1], "x-ui": hints.plan },
    },
  },
  zod: z.object({
    name: z.string().min(1),
    email: z.email(),
    pin: z.string().meta({ "x-ui": hints.pin }),
    phone: z.string().meta({ "x-ui": hints.phone }),
    startsAt: z.iso.datetime().meta({ "x-ui": hints.startsAt }),
    plan: z.literal([0, 1]).meta({ "x-ui": hints.plan }),
  }),
};

export default function Headline() {
  const [sent, setSent] = useState();
  return (
    <main>
      <SchemaForm schema={schemas[location.search.slice(1)]} onSubmit={setSent} />
      <pre data-testid="sent">{JSON.stringify(sent)}</pre>
    </main>
  );
}
