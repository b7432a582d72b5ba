import "formtable/styles.css";
import { SchemaForm, type SchemaFormProps } from "formtable";
import { makeFields, minLength, toSchema } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

const size = Number(params.get("size"));
const range = Array.from({ length: size }, (_, index) => index);
const text = { type: "string", minLength };

const shapes: Record<string, () => SchemaFormProps> = {
  // Each field is required and each box must be ticked, so that a submit finds them all invalid.
  fields() {
    const fields = makeFields(size);
    const { properties } = toSchema(fields);
    for (const { name, kind } of fields) {
      if (kind === "boolean") properties[name] = { ...properties[name], const: true };
    }
    return { schema: { type: "object", properties, required: Object.keys(properties) } };
  },
  rows: () => ({
    schema: {
      fields: [
        {
          name: "lines",
          of: {
            fields: [
              { name: "item", minLength },
              { name: "qty", type: "integer" },
              { name: "amount", type: "number", computed: "qty * 3" },
            ],
          },
        },
        { name: "total", type: "number", computed: "sum(lines.amount)" },
      ],
    },
    value: { lines: range.map((qty) => ({ qty })) },
  }),
  conditions: () => ({
    schema: {
      type: "object",
      properties: Object.fromEntries(range.map((index) => [`f${index}`, text])),
      allOf: range.map((index) => ({
        if: { properties: { [`f${index}`]: { const: "shown" } }, required: [`f${index}`] },
        then: { properties: { [`extra${index}`]: text } },
      })),
    },
  }),
};

const props = shapes[params.get("shape") ?? ""]?.();
if (props) offer(<SchemaForm {...props} validateOn="changing" />);
