/* oxlint-disable react/jsx-key -- These lists are type-checked, and never drawn. */
import { DataTable } from "formtable";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  SchemaField,
  SchemaForm,
  SchemaTable,
  useSchemaField,
  useSchemaForm,
  type SchemaFormHandle,
  type SchemaFormState,
} from "formtable";
import {
  defineResource,
  useCreate,
  useEdit,
  useList,
  type InferRecord,
  type Resource,
} from "formtable/admin";
import type { DataRecord } from "formtable/data";
import { compile, type InferDraft } from "formtable/schema";
import { useEffect, useRef, useState } from "react";
import { category, customer, rows, signUp, stars, typeOf, type Customer } from "./samples.js";

type Maybe<Value> = Value | null | undefined;

declare const other: StandardSchemaV1<{ count: string }, { count: number }>;
declare const records: DataRecord[];
declare const typeName: string;

export const forms = [
  <SchemaForm
    schema={customer}
    defaultValues={{ plan: "team", lines: [{ qty: 1 }, {}] }}
    onChange={(value) => typeOf(value.lines?.[0]?.qty).is<Maybe<number>>()}
    onChanging={(value) => typeOf(value.plan).is<Maybe<"free" | "team">>()}
    onSubmit={(value) => typeOf(value.email).is<string>()}
    ref={(form) => typeOf(form?.getValue().seats).is<Maybe<number>>()}
    checks={{
      email: (value, { values }) =>
        typeOf(value).is<string>() ?? typeOf(values.seats).is<Maybe<number>>(),
      byHint: (value) => typeOf(value).is<unknown>(),
    }}
  />,
  <SchemaForm
    schema={signUp}
    defaultValues={{ age: "30", terms: false }}
    onChange={({ age, terms }) =>
      typeOf(age).is<Maybe<string>>() ?? typeOf(terms).is<Maybe<boolean>>()
    }
    onSubmit={({ age, terms }) => typeOf(age).is<number>() ?? typeOf(terms).is<true>()}
  />,
  <SchemaForm
    schema={compile(signUp)}
    onChange={(value) => typeOf(value.age).is<Maybe<string>>()}
    onSubmit={(value) => typeOf(value.age).is<number>()}
  />,
  <SchemaForm
    schema={compile(customer)}
    onChange={(value) => typeOf(value.seats).is<Maybe<number>>()}
  />,
  <SchemaForm schema={other} onChange={(value) => typeOf(value.count).is<Maybe<string>>()} />,
  <SchemaForm
    schema={category}
    value={{ children: [{ children: [{ title: "Deep" }] }] }}
    onChange={(value) => typeOf(value.children?.[0]?.children?.[0]?.title).is<Maybe<string>>()}
  />,
  <SchemaForm
    schema={{
      fields: [
        { name: "sum", computed: "1 + 1" },
        { name: "any", type: typeName },
        { name: "tags", options: ["a"], multiple: true },
      ],
    }}
    defaultValues={{ sum: 2, any: 2, tags: ["a"] }}
    onChange={({ sum, any }) => typeOf(sum).is<unknown>() ?? typeOf(any).is<unknown>()}
  />,
];

export const identifiers = [
  <SchemaForm schema={customer} value={rows[0]} identifier="createdBy" />,
  <SchemaForm schema={customer} value={records[0]} identifier="number" />,
  <SchemaForm schema={{}} value={rows[0]} identifier="number" />,
];

export const appTypes = [
  // The provider gives these, so nothing is known of them here.
  <SchemaForm
    schema={{
      fields: [
        { name: "score", type: "stars", outOf: 5 },
        { name: "mix", type: "ratio" },
        { name: "other", widget: "stars", outOf: 5 },
      ],
    }}
    onSubmit={(value) => typeOf(value.score).is<unknown>()}
  />,
  <SchemaForm
    schema={{ fields: [{ name: "score", type: "stars", outOf: 5 }] }}
    fieldTypes={[stars]}
    onChange={(value) => typeOf(value.score).is<Maybe<number>>()}
  />,
];

export function Controlled() {
  const [draft, setDraft] = useState<InferDraft<typeof customer>>({});
  const ref = useRef<SchemaFormHandle<typeof customer>>(null);
  useEffect(() => typeOf(ref.current?.getValue().email).is<Maybe<string>>());
  return <SchemaForm schema={customer} value={draft} onChange={setDraft} ref={ref} />;
}

function Address({ form }: { form: SchemaFormState<typeof customer> }) {
  typeOf(useSchemaField("address.city", form).value).is<Maybe<string>>();
  return <SchemaField form={form} name="lines[0].qty" />;
}

export function HandMade() {
  const form = useSchemaForm({ schema: customer });
  typeOf(form.value.seats).is<Maybe<number>>();
  return (
    <SchemaForm form={form}>
      <Address form={form} />
    </SchemaForm>
  );
}

export const tables = [
  <SchemaTable
    schema={customer}
    data={rows}
    columns={["id", "address.city", { key: "seats", total: "sum" }, "own"]}
    cells={{
      seats: ({ value, row }) => typeOf(value).is<number | null>() ?? typeOf(row).is<Customer>(),
      "address.city": ({ value }) => typeOf(value).is<Maybe<string>>(),
      own: ({ value }) => typeOf(value).is<unknown>(),
    }}
  />,
  <SchemaTable
    schema={customer}
    data={records}
    cells={{ seats: ({ value }) => typeOf(value).is<Maybe<number>>() }}
  />,
];

const customers = defineResource({
  name: "customers",
  schema: customer,
  identifier: "number",
  recordLabel: (record) => typeOf(record.number).is<string | number>() ?? record.email,
  can: (_action, record) => typeOf(record?.plan).is<Maybe<"free" | "team">>() ?? true,
  table: {
    columns: ["number", "email", "own"],
    cells: { email: ({ value }) => typeOf(value).is<string>(), own: ({ row }) => row.seats },
    renderDetails: (record) => typeOf(record.address?.city).is<Maybe<string>>(),
  },
});
const loose = defineResource({
  name: "notes",
  schema: {},
  recordLabel: "any",
  table: { cells: { any: ({ row }) => typeOf(row).is<DataRecord>() } },
});

export const resources: Resource[] = [customers, loose];

export function useCustomers() {
  const resource = customers.name;
  typeOf(useList<typeof customers>({ resource }).rows).is<InferRecord<typeof customers>[]>();
  typeOf(useEdit<typeof customers>({ resource, id: 1 }).record?.email).is<string | undefined>();
  useCreate<typeof customers>({
    resource,
    defaultValues: { seats: 1 },
    onSaved: (record) => typeOf(record.email).is<string>(),
  });
}

export const sortedInline = (
  <DataTable
    identifier="id"
    data={[{ id: 1, name: "Ann" }]}
    header={[
      { key: "id", value: "Id", customSort: (a, b) => a - b },
      { key: "name", value: "Name", customSort: (a, b) => a.localeCompare(b) },
    ]}
  />
);
