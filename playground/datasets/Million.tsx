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

export function Million(): ReactNode {
  return (
    <DataPage title="A million rows" schema={parcelSchema} cells={cells} load={makeParcels}>
      Made-up parcels, generated in this tab and handed to one table as a plain array. There is no
      server: page, sort, search and filter them all.
    </DataPage>
  );
}
