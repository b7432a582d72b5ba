import type { CustomAction } from "formtable/admin";

/** Works in whole cents, so that half a cent always rounds up. */
function reduced(price: number, percent: number): number {
  return Math.round((Math.round(price * 100) * (100 - percent)) / 100) / 100;
}

export const discount: CustomAction = {
  name: "discount",
  label: "Discount",
  when: (product) => product.inStock === true,
  schema: {
    fields: [
      { name: "percent", type: "integer", label: "Percent off", required: true, min: 1, max: 90 },
    ],
  },
  // Each call is one transaction. Its version checks keep a retry from taking the discount twice.
  batchSize: 100,
  async run({ records, input, provider }) {
    if (!provider.updateMany) throw new Error("A discount needs a provider with updateMany.");
    const changes = records.map((previous) => ({
      id: Number(previous.id),
      previous,
      record: { ...previous, price: reduced(Number(previous.price), Number(input.percent)) },
    }));
    await provider.updateMany("products", changes);
  },
};
