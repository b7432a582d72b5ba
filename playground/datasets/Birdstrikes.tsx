import { fromCsv } from "formtable/data";
import { defineSchema } from "formtable/schema";
import type { ReactNode } from "react";
import { DataPage } from "./DataPage.js";
import address from "./birdstrikes.csv?url";

const dollars = { type: "money", currency: "USD" } as const;

const schema = defineSchema({
  fields: [
    { name: "Flight Date", type: "date", label: "Date" },
    { name: "Airport Name", label: "Airport" },
    { name: "Wildlife Species", label: "Species" },
    { name: "Wildlife Size", label: "Size", options: ["Small", "Medium", "Large"] },
    { name: "Aircraft Make Model", label: "Aircraft" },
    { name: "Aircraft Airline Operator", label: "Operator" },
    { name: "Origin State", label: "State" },
    {
      name: "Phase of flight",
      label: "Phase",
      options: ["Parked", "Taxi", "Take-off run", "Climb", "Descent", "Approach", "Landing Roll"],
    },
    { name: "Time of day", label: "Time of day", options: ["Dawn", "Day", "Dusk", "Night"] },
    { name: "Speed IAS in knots", type: "integer", label: "Speed (knots)" },
    {
      name: "Effect Amount of damage",
      label: "Damage",
      options: ["None", "Minor", "Medium", "Substantial", "C"],
    },
    { name: "Cost Repair", label: "Repair cost", ...dollars },
    { name: "Cost Other", label: "Other cost", ...dollars },
    { name: "Cost Total $", label: "Total cost", ...dollars },
  ],
});

const columns = schema.fields.map(({ name }) =>
  name === "Flight Date" ? ({ key: name, pin: "left" } as const) : name,
);

async function load(signal: AbortSignal): Promise<object[]> {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`The data file gave status ${response.status}.`);
  const { rows, errors } = await fromCsv(schema, await response.blob(), { signal });
  if (errors[0]) throw new Error(errors[0].message);
  return rows.map((row, id) => ({ ...row, id }));
}

export function Birdstrikes(): ReactNode {
  return (
    <DataPage title="Wildlife strikes on aircraft" schema={schema} columns={columns} load={load}>
      Reports from 1990 to 2002 in the U.S. FAA’s{" "}
      <a className="ft-link" href="https://wildlife.faa.gov">
        Wildlife Strike Database
      </a>{" "}
      (public domain): every third row of the birdstrikes file in{" "}
      <a className="ft-link" href="https://github.com/vega/vega-datasets">
        vega-datasets
      </a>
      . Sort by a header, and pin, move or hide a column from its menu.
    </DataPage>
  );
}
