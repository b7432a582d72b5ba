import { createForm } from "@formily/core";
import { createSchemaField, FormProvider } from "@formily/react";
import { useState, type ReactNode } from "react";
import { choices, makeFields, minLength } from "../fixtures/formFields.ts";
import { Box, Item, Select, Text } from "../fixtures/formilyInputs.tsx";
import { offer, params } from "../fixtures/offer.ts";

const SchemaField = createSchemaField({ components: { Item, Text, Box, Select } });

const keywords = {
  text: { type: "string", minLength, "x-component": "Text" },
  email: { type: "string", format: "email", "x-component": "Text" },
  integer: { type: "number", format: "integer", minimum: 0, "x-component": "Text" },
  enum: { type: "string", enum: choices, "x-component": "Select" },
  boolean: { type: "boolean", "x-component": "Box" },
};

const properties = Object.fromEntries(
  makeFields(Number(params.get("fields"))).map(({ name, label, kind }) => [
    name,
    { title: label, "x-decorator": "Item", ...keywords[kind] },
  ]),
);

function App(): ReactNode {
  const [form] = useState(() => createForm());
  return (
    <FormProvider form={form}>
      <SchemaField schema={{ type: "object", properties }} />
    </FormProvider>
  );
}

offer(<App />);
