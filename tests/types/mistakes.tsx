/* oxlint-disable react/jsx-key -- These lists are type-checked, and never drawn. */
// Each "Error:" comment gives a part of the error that the next line must get.
import {
  DataTable,
  SchemaField,
  SchemaForm,
  SchemaTable,
  useSchemaField,
  useSchemaForm,
} from "formtable";
import { defineResource, SchemaAdmin, useShow } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import { compile, defineSchema } from "formtable/schema";
import { category, customer, rows, signUp, stars } from "./samples.js";

export const settings = [
  // Error: 'requried' is not a setting. Did you mean 'required'?
  <SchemaForm schema={{ fields: [{ name: "a", requried: true }] }} />,
  // Error: 'emial' is not a field type. Did you mean 'email'?
  <SchemaForm schema={{ fields: [{ name: "a", type: "emial" }] }} />,
  // Error: 'minimum' is not a setting.
  <SchemaForm schema={{ fields: [{ name: "a", of: { type: "number", minimum: 1 } }] }} />,
  // Error: 'titel' is not a setting. Did you mean 'title'?
  <SchemaForm schema={{ titel: "A", fields: [{ name: "a" }] }} />,
  // Error: Type 'string' is not assignable to type 'boolean
  <SchemaForm schema={{ fields: [{ name: "a", required: "yes" }] }} />,
  // Error: Type '"xl"' is not assignable to type
  <SchemaForm schema={{ fields: [{ name: "a", size: "xl" }] }} />,
  // Error: 'requried' is not a setting. Did you mean 'required'?
  <SchemaForm schema={{ fields: [{ name: "a", type: "stars", outOf: 5, requried: true }] }} />,
  // Error: 'outof' is not a setting.
  <SchemaForm schema={{ fields: [{ name: "a", type: "stars", outof: 5 }] }} fieldTypes={[stars]} />,
  // Error: 'emial' is not a field type. Did you mean 'email'?
  <SchemaTable schema={{ fields: [{ name: "a", type: "emial" }] }} data={rows} />,
  // Error: 'lable' is not a setting. Did you mean 'label'?
  defineSchema({ fields: [{ name: "a", fields: [{ name: "b", lable: "B" }] }] }),
  // Error: Did you mean '"email"'?
  defineSchema({ fields: [{ name: "a", type: "emial" }] }),
  // Error: 'requried' is not a setting. Did you mean 'required'?
  defineResource({ name: "a", schema: { fields: [{ name: "a", requried: true }] } }),
  <SchemaAdmin
    provider={memoryProvider({})}
    resources={[
      // Error: 'requried' is not a setting. Did you mean 'required'?
      { name: "a", schema: { fields: [{ name: "a", requried: true }] }, can: () => true },
    ]}
  />,
];

export const values = [
  // Error: Type 'string' is not assignable to type 'number'
  <SchemaForm schema={customer} defaultValues={{ seats: "three" }} />,
  // Error: 'emial' is not a field. Did you mean 'email'?
  <SchemaForm schema={customer} defaultValues={{ emial: "a@example.com" }} />,
  // Error: Type '"gold"' is not assignable to type '"free" | "team"
  <SchemaForm schema={customer} defaultValues={{ plan: "gold" }} />,
  // Error: Type 'string' is not assignable to type 'number'
  <SchemaForm schema={customer} value={{ id: 1, lines: [{ qty: "2" }] }} />,
  // Error: Type 'number' is not assignable to type 'string'
  <SchemaForm schema={signUp} defaultValues={{ age: 30 }} />,
  // Error: Type 'number' is not assignable to type 'string'
  <SchemaForm schema={compile(signUp)} value={{ age: 30 }} />,
  // Error: 'value.email' is possibly 'null' or 'undefined'
  <SchemaForm schema={customer} onChange={(value) => value.email.trim()} />,
  // Error: Property 'emial' does not exist
  <SchemaForm schema={customer} onChanging={(value) => value.emial} />,
  // Error: Property 'trim' does not exist on type 'number'
  <SchemaForm schema={signUp} onSubmit={(value) => value.age.trim()} />,
  // Error: Type 'string' is not assignable to type 'number'
  <SchemaForm schema={customer} ref={(form) => form?.setValue({ seats: "three" })} />,
  // Error: 'emial' is not a field. Did you mean 'email'?
  <SchemaForm schema={customer} checks={{ emial: () => undefined }} />,
  // Error: Type '"key"' is not assignable to type
  <SchemaForm schema={customer} value={rows[0]} identifier="key" />,
];

export function Fields() {
  const form = useSchemaForm({ schema: customer });
  const tree = useSchemaForm({ schema: category });
  // Error: 'requried' is not a setting. Did you mean 'required'?
  useSchemaForm({ schema: { fields: [{ name: "a", requried: true }] } });
  // Error: Argument of type '"emial"' is not assignable to parameter of type
  useSchemaField("emial", form);
  return [
    // Error: Did you mean '"email"'?
    <SchemaField form={form} name="emial" />,
    // Error: Did you mean '"address.city"'?
    <SchemaField form={form} name="address.ctiy" />,
    // Error: "lines[0].qty"
    <SchemaField form={form} name="lines[0].amount" />,
    // Error: Did you mean '"children[0].children[1].title"'?
    <SchemaField form={tree} name="children[0].children[1].titel" />,
  ];
}

export const tables = [
  // Error: Did you mean '"email"'?
  <SchemaTable schema={customer} data={rows} columns={["seats", "emial"]} />,
  // Error: Did you mean '"email"'?
  <SchemaTable schema={customer} data={rows} columns={[{ key: "emial", width: 80 }]} />,
  // Error: 'mail' does not exist in type
  <SchemaTable schema={customer} data={rows} cells={{ mail: () => null }} />,
  // Error: Property 'trim' does not exist on type 'number'
  <SchemaTable schema={customer} data={rows} cells={{ seats: ({ value }) => value?.trim() }} />,
  // Error: Did you mean '"seats"'?
  <SchemaTable schema={customer} data={rows} editable={["seat"]} />,
  // Error: Type '"key"' is not assignable to type
  <SchemaTable schema={customer} data={rows} identifier="key" />,
  // Error: Did you mean '"email"'?
  <DataTable header={[]} data={rows} identifier="emial" />,
];

const customers = defineResource({
  name: "customers",
  schema: customer,
  // Error: Did you mean '"email"'?
  recordLabel: "emial",
  // Error: Property 'status' does not exist
  can: (_action, record) => record?.status === "open",
  table: {
    // Error: Did you mean '"seats"'?
    columns: ["id", "seat"],
    // Error: 'mail' does not exist in type
    cells: { mail: () => null },
  },
});

export function useEmail() {
  // Error: Property 'emial' does not exist
  return useShow<typeof customers>({ resource: "customers", id: 1 }).record?.emial;
}
