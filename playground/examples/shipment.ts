import { printJson } from "../sources/printJson.js";
import { sampleRows, type Example } from "./example.js";

const schema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "Shipment",
  type: "object",
  required: ["recipient", "weight", "delivery"],
  properties: {
    recipient: { type: "string", minLength: 2 },
    weight: {
      type: "number",
      exclusiveMinimum: 0,
      maximum: 30,
      "x-ui": { qualifierEnd: "kg", span: 6 },
    },
    shipsOn: { type: "string", format: "date", "x-ui": { span: 6 } },
    delivery: {
      oneOf: [
        {
          title: "To the door",
          required: ["kind", "street", "city"],
          properties: {
            kind: { const: "door" },
            street: { type: "string" },
            city: { type: "string" },
          },
        },
        {
          title: "To a locker",
          required: ["kind", "locker"],
          properties: { kind: { const: "locker" }, locker: { enum: ["Central", "Harbour"] } },
        },
      ],
    },
    insured: { type: "boolean" },
  },
  if: { required: ["insured"], properties: { insured: { const: true } } },
  then: {
    required: ["value"],
    properties: {
      value: {
        title: "Declared value",
        type: "number",
        "x-ui": { widget: "money", currency: "EUR" },
      },
    },
  },
};

const rows = sampleRows(({ index, company, pick, day }) => ({
  recipient: company,
  weight: pick([1.2, 14, 0.4, 6.75, 22]),
  shipsOn: day(),
  delivery:
    index % 3 === 0
      ? { kind: "locker", locker: pick(["Central", "Harbour"]) }
      : { kind: "door", street: `${index + 3} Mill Lane`, city: pick(["Leeds", "Cork", "York"]) },
  ...(index % 4 === 1 ? { insured: true, value: 150 * index } : { insured: false }),
}));

export const shipment: Example = {
  id: "shipment",
  title: "Shipment",
  detail: "Plain JSON Schema, with oneOf and if/then",
  format: "jsonSchema",
  text: `${printJson(schema)}\n`,
  samples: { rows: { shipments: rows } },
};
