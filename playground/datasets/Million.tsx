import type { ReactNode } from "react";
import { DataPage } from "./DataPage.js";
import { makeParcels, parcelSchema } from "./parcels.js";

const tones = new Map<unknown, string>([
  ["In transit", "accent"],
  ["At customs", "warning"],
  ["Delivered", "success"],
  ["Returned", "danger"],
]);

const cells = {
  status: ({ value, text }: { value: unknown; text: string }) => (
    <span className="ft-badge" data-tone={tones.get(value)}>
      {text}
    </span>
  ),
};

// A column whose values all differ would make a million groups.
const groupable = ["contents", "from", "to", "status", "sentOn"];

export function Million(): ReactNode {
  return (
    <DataPage
      title="A million rows"
      schema={parcelSchema}
      cells={cells}
      groupable={groupable}
      load={makeParcels}
    >
      Made-up parcels, generated in this tab and handed to one table as a plain array. There is no
      server: page, sort, search, filter and group them all.
    </DataPage>
  );
}
