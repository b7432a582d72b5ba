import { defineSchema } from "formtable/schema";

export const parcelCount = 1_000_000;

const cities =
  "Amsterdam,Auckland,Bogotá,Cairo,Denver,Gdańsk,Jakarta,Kraków,Lagos,Lisbon,Lyon,Malmö,Montréal,Mumbai,Nairobi,Osaka,Oslo,Porto,São Paulo,Seoul,Singapore,Tbilisi,Valencia,Zürich".split(
    ",",
  );
const goods =
  "Books,Bicycle parts,Ceramics,Coffee,Cosmetics,Garden tools,Lamps,Linen,Medical supplies,Phone cases,Shoes,Spices,Stationery,Tea,Toys,Vinyl records".split(
    ",",
  );
const statuses = ["Booked", "In transit", "At customs", "Delivered", "Returned"];
const days = Array.from({ length: 1095 }, (_, day) =>
  new Date(Date.UTC(2024, 0, 1 + day)).toJSON().slice(0, 10),
);

export const parcelSchema = defineSchema({
  fields: [
    { name: "id", type: "integer", label: "Parcel" },
    { name: "contents" },
    { name: "from" },
    { name: "to" },
    { name: "status", options: statuses },
    { name: "sentOn", type: "date", label: "Sent" },
    { name: "weight", type: "number", label: "Weight (kg)", step: 0.1 },
    { name: "value", type: "money", currency: "EUR" },
  ],
});

const batch = 25_000;

/** The same made-up rows every time, made in batches so that the page stays alive. */
export async function makeParcels(
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<object[]> {
  let seed = 20_270_101;
  function below(limit: number): number {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  }
  const pick = (words: readonly string[]): string | undefined => words[below(words.length)];

  const rows: object[] = [];
  for (let id = 1; id <= parcelCount; id++) {
    rows.push({
      id,
      contents: pick(goods),
      from: pick(cities),
      to: pick(cities),
      status: pick(statuses),
      sentOn: pick(days),
      weight: (1 + below(300)) / 10,
      value: (500 + below(250_000)) / 100,
    });
    if (id % batch > 0) continue;
    onProgress(id / parcelCount);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  return rows;
}
