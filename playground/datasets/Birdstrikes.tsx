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

// The totals come early, so that a group's row shows them without scrolling.
const leading = [
  { key: "Flight Date", pin: "left" },
  { key: "Airport Name" },
  { key: "Wildlife Species" },
  { key: "Cost Total $", total: "sum" },
  { key: "Speed IAS in knots", total: "average" },
] as const;

const columns = [
  ...leading,
  ...schema.fields
    .map(({ name }) => name)
    .filter((name) => !leading.some(({ key }) => key === name)),
];

const views = [
  { label: "All", groupBy: [] },
  { label: "By phase", groupBy: ["Phase of flight"] },
  {
    label: "By year and size",
    groupBy: [{ columnKey: "Flight Date", unit: "year" }, "Wildlife Size"],
  },
] as const;

async function load(signal: AbortSignal): Promise<object[]> {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`The data file gave status ${response.status}.`);
  const { rows, errors } = await fromCsv(schema, await response.blob(), { signal });
  if (errors[0]) throw new Error(errors[0].message);
  return rows.map((row, id) => ({ ...row, id }));
}

export function Birdstrikes(): ReactNode {
  return (
    <DataPage
      title="Wildlife strikes on aircraft"
      schema={schema}
      columns={columns}
      views={views}
      load={load}
    >
      Reports from 1990 to 2002 in the U.S. FAA’s{" "}
      <a className="ft-link" href="https://wildlife.faa.gov">
        Wildlife Strike Database
      </a>{" "}
      (public domain): every third row of the birdstrikes file in{" "}
      <a className="ft-link" href="https://github.com/vega/vega-datasets">
        vega-datasets
      </a>
      . Group by any column to see what the strikes cost, and copy a range of cells into a
      spreadsheet.
    </DataPage>
  );
}
