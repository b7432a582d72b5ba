import type { Samples } from "../preview/samples.js";
import type { SchemaFormat } from "../sources/formats.js";
import type { Work } from "../storage/work.js";

export interface Example {
  /** Share links and stored work name it, so it never changes. */
  id: string;
  title: string;
  detail: string;
  format: SchemaFormat;
  text: string;
  /** The UI schema beside a JSON Schema. */
  uiText?: string;
  samples: Samples;
  /** @default "form" */
  view?: Work["view"];
}

const companies = [
  "Harbour Roasters",
  "Nordlys Studio",
  "Kopi Pagi",
  "Atelier Verde",
  "Bluefin Logistics",
  "Juniper Dental",
  "Copperleaf Books",
  "Mistral Cycles",
  "Tidewater Labs",
  "Alpenglow Hotels",
  "Savanna Solar",
  "Paper Crane Press",
];

export interface Sample {
  index: number;
  company: string;
  /** Such as "harbour". */
  slug: string;
  /** One of the items, in an order that doesn't look like one. */
  pick: <Item>(items: readonly [Item, ...Item[]]) => Item;
  /** A date in 2027. Later samples have later ones. */
  day: (offset?: number) => string;
}

/** A made-up record for each of a dozen made-up companies. */
export function sampleRows(make: (sample: Sample) => object): object[] {
  return companies.map((company, index) => ({
    id: index + 1,
    ...make({
      index,
      company,
      slug: company.toLowerCase().replace(/ .*/, ""),
      pick: (items) => items[(index * 7 + (index >> 2)) % items.length] ?? items[0],
      day: (offset = 0) =>
        new Date(Date.UTC(2027, 0, 11 + index * 4 + offset)).toJSON().slice(0, 10),
    }),
  }));
}
