import { createForm, type Field } from "@formily/core";
import { createSchemaField, FormProvider, observer, useField } from "@formily/react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { choices, makeFields, minLength } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

// Formily ships no inputs of its own outside its design-system kits, so these are the plainest.
const Item = observer(function Item({ children }: { children: ReactNode }) {
  const field = useField<Field>();
  return (
    <div>
      <label>
        {field.title} {children}
      </label>
      {field.selfErrors.length > 0 && <p>{field.selfErrors.join()}</p>}
    </div>
  );
});

const Text = ({ value = "", ...props }: ComponentProps<"input">): ReactNode => (
  <input {...props} value={value} />
);

const Box = ({
  value,
  onChange,
}: {
  value?: boolean;
  onChange: (value: boolean) => void;
}): ReactNode => (
  <input
    type="checkbox"
    checked={value ?? false}
    onChange={(event) => onChange(event.target.checked)}
  />
);

const Select = ({ value = "", onChange }: ComponentProps<"select">): ReactNode => (
  <select value={value} onChange={onChange}>
    {["", ...choices].map((choice) => (
      <option key={choice}>{choice}</option>
    ))}
  </select>
);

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
