/* oxlint-disable react/jsx-key -- These lists are type-checked, and never drawn. */
// Programs in the style of version 0.1.0. All of this must keep compiling, so only add to it.
import {
  DataTable,
  SchemaField,
  SchemaForm,
  SchemaTable,
  useSchemaForm,
  type DataTableProps,
  type FieldCheck,
  type SchemaFormHandle,
  type SchemaFormProps,
  type SchemaFormState,
  type SchemaTableProps,
} from "formtable";
import { SchemaAdmin, useCreate, useEdit, useList, type Resource } from "formtable/admin";
import { memoryProvider, type DataRecord } from "formtable/data";
import {
  compile,
  defineSchema,
  type CompileOptions,
  type FieldConfig,
  type Hints,
  type InferValue,
  type JsonSchema,
  type Model,
  type SchemaConfig,
  type SchemaSource,
} from "formtable/schema";
import {
  createElement,
  memo,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
  type Ref,
} from "react";
import * as z from "zod";
import imported from "./imported.json" with { type: "json" };

const schema = defineSchema({
  fields: [
    { name: "email", type: "email", required: true },
    { name: "seats", type: "integer" },
    { name: "plan", options: ["free", "team"] },
    { name: "since", type: "datetime" },
    { name: "photo", type: "file" },
    { name: "a.b" },
    { name: "lines", of: { fields: [{ name: "qty", type: "number" }] } },
  ],
});
const zod = z.object({ email: z.string(), seats: z.coerce.number(), more: z.json() });

interface Loaded {
  readonly id: number;
  email: string | null;
  seats: number | string;
  plan: "free" | "legacy";
  since: Date;
  photo: string;
  lines: readonly { id: number; qty: number | null }[] | null;
}
interface Edited {
  id: number;
  email: string | null;
  plan: string;
  lines: readonly { id: number; qty: number | null }[];
}
class Entity {
  id = 1;
  email = "";
  save(): void {}
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

declare const loaded: Loaded;
declare const rows: Loaded[];
declare const bare: InferValue<typeof schema>[];
declare const anything: unknown;
declare const record: Record<string, unknown>;
declare const json: Json;
declare const object: object;
declare const text: string;
declare const flag: boolean;
declare const key: keyof Loaded;
declare const fields: FieldConfig[];
declare const untyped: [JsonSchema, SchemaConfig, SchemaSource, Model, z.ZodType];
declare const onAnything: (value: unknown) => void;
declare const check: FieldCheck;
declare const options: CompileOptions;

const widened = {
  fields: [
    { name: "a", type: "integer" },
    { name: "b", size: "s" },
  ],
};
const common = { size: "s", required: true };
const defaults = { plan: "free", tenant: 1 };

export const schemas = [
  ...[...untyped, widened, imported, object, true].map((one) => (
    <SchemaForm schema={one} value={loaded} defaultValues={{ any: 1 }} />
  )),
  <SchemaForm schema={widened} defaultValues={{ a: 1, c: 2 }} onSubmit={(value) => value.c} />,
  <SchemaForm schema={imported} defaultValues={{ any: 1 }} />,
  <SchemaForm schema={JSON.parse(text)} defaultValues={{ any: 1 }} />,
  <SchemaForm
    schema={{ type: "object", properties: { a: { type: "string" } } }}
    value={{ b: 1 }}
  />,
  <SchemaForm schema={{ fields }} defaultValues={{ any: 1 }} />,
  <SchemaForm schema={{ fields: [] }} />,
  <SchemaForm schema={{ fields: [{ name: "a", ...common }, ...fields] }} value={{ a: 1 }} />,
  <SchemaForm schema={{ fields: [{ name: "a", fields }] }} value={{ a: { b: 1 } }} />,
  <SchemaForm
    schema={{ fields: [{ name: "a", options: [text], multiple: flag }] }}
    value={{ a: ["x"] }}
  />,
  <SchemaForm
    schema={{ fields: [{ name: "a" }, ...(flag ? [{ name: "b", type: "number" }] : [])] }}
  />,
  <SchemaForm schema={{ fields: [1, 2].map((n) => ({ name: `q${n}`, label: text })) }} />,
  <SchemaForm
    schema={{
      columns: ["a", { key: "b", pin: "left" }],
      layout: { type: "tabs", sections: [{ title: "A", fields: ["a"] }] },
      fields: [
        {
          name: "a",
          message: { required: "Say" },
          default: { any: 1 },
          options: [
            { label: "A", value: [1] },
            { optgroup: "B", options: ["b", 2] },
          ],
        },
      ],
    }}
  />,
  <SchemaForm schema={flag ? schema : zod} value={loaded} onSubmit={(value) => value.email} />,
  <SchemaForm schema={compile(schema, options)} onSubmit={(value) => value.email.trim()} />,
];

export const values = [
  <SchemaForm schema={schema} value={loaded} />,
  <SchemaForm schema={zod} value={{ ...loaded, more: json }} />,
  <SchemaForm schema={schema} value={anything} defaultValues={anything} />,
  <SchemaForm schema={schema} value={record} defaultValues={record} />,
  <SchemaForm schema={schema} value={json} defaultValues={object} />,
  <SchemaForm schema={schema} value={JSON.parse(text)} defaultValues={{}} />,
  <SchemaForm schema={schema} value={new Entity()} defaultValues={defaults} />,
  <SchemaForm schema={schema} value={flag ? loaded : null} defaultValues={undefined} />,
  <SchemaForm schema={schema} value={{ id: 1, email: null, plan: "legacy", lines: [null] }} />,
  <SchemaForm schema={schema} defaultValues={{ tenant: 1, plan: "", since: new Date() }} />,
  <SchemaForm schema={schema} defaultValues={loaded} />,
  <SchemaForm
    schema={schema}
    onChange={onAnything}
    onChanging={onAnything}
    onSubmit={onAnything}
  />,
  <SchemaForm
    schema={schema}
    onChange={(value) => value as Edited}
    onChanging={(value) => (value as DataRecord).id}
  />,
  <SchemaForm schema={schema} checks={{ email: check, byHint: (value) => String(value) }} />,
  <SchemaForm schema={schema} checks={{ [text]: check }} />,
  <SchemaForm schema={schema} checks={flag ? { email: check } : {}} />,
  <SchemaForm<typeof schema> schema={schema} value={loaded} checks={{ check }} />,
];

enum Plan {
  Free = "free",
  Team = "team",
}
declare const branded: string & { brand: "id" };
const shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("dot") }),
  z.object({ kind: z.literal("box"), side: z.number() }),
]);

export const otherTypes = [
  <SchemaForm schema={z.object({ plan: z.enum(Plan) })} defaultValues={{ plan: "free" }} />,
  <SchemaForm schema={schema} defaultValues={{ plan: Plan.Team, email: branded, seats: 1n }} />,
  <SchemaForm
    schema={{ fields: [{ name: "a", label: branded, options: Object.values(Plan) }] }}
    value={flag && loaded}
  />,
  <SchemaForm schema={shape} defaultValues={{ kind: "box", side: 1 }} />,
  <SchemaForm schema={z.array(shape)} defaultValues={[{ kind: "dot" }, {}]} />,
  <SchemaForm
    schema={z.record(z.string(), z.tuple([z.string(), z.number()]))}
    value={{ any: ["a", 1] }}
  />,
  <SchemaForm schema={z.string()} value="a" />,
  <SchemaTable schema={shape} data={[record]} columns={["kind", "side"]} />,
  <SchemaTable schema={z.looseObject({ a: z.string() })} data={rows} columns={["a", "id"]} />,
];

const describe = (form: SchemaFormState): unknown => form.value;

export function Handles({ outer }: { outer: Ref<SchemaFormHandle> }) {
  const ref = useRef<SchemaFormHandle>(null);
  const [, setHandle] = useState<SchemaFormHandle | null>(null);
  const form = useSchemaForm({ schema, value: anything, onChange: onAnything });
  const loose = useSchemaForm({ schema: widened });
  const handle: SchemaFormHandle = form;
  form.setValue(anything);
  form.setValue(null);
  form.setValue(undefined);
  form.setValue(loaded);
  onAnything([handle, describe(form), [loaded].forEach(form.setValue)]);
  return [
    <SchemaForm schema={schema} ref={ref} />,
    <SchemaForm schema={schema} ref={outer} />,
    <SchemaForm schema={schema} ref={setHandle} />,
    <SchemaField name="any" />,
    <SchemaField form={loose} name="any.thing" />,
    ...[0].map((n) => <SchemaField key={n} form={form} name={`lines[${n}].qty`} />),
    <SchemaField form={form} name={text} />,
    <SchemaField form={form} name={key} />,
    <SchemaField form={form} name="lines.0.qty" />,
    <SchemaField form={form} name='["a.b"]' />,
    <SchemaField form={form} name={["lines", 0, "qty"]} />,
  ];
}

const sharedCells = { unused: ({ value }: { value: unknown }) => String(value) };
const sharedColumns = ["id", "email", "own"] as const;
declare const cells: SchemaTableProps<Loaded>["cells"];
declare const columns: SchemaTableProps<Loaded>["columns"];

export const tables = [
  <SchemaTable<Loaded>
    schema={schema}
    data={rows}
    identifier="email"
    columns={["any"]}
    editable={["any"]}
    cells={{ any: ({ row }) => row.id }}
  />,
  <SchemaTable
    schema={imported}
    data={rows}
    identifier="any"
    columns={["any"]}
    cells={{ other: ({ row }) => row.id }}
  />,
  <SchemaTable
    schema={widened}
    data={rows}
    identifier="any"
    columns={["any"]}
    cells={{ other: ({ row }) => row.id }}
  />,
  <SchemaTable
    schema={schema}
    data={rows}
    columns={[text, { key: text }]}
    editable={[text]}
    identifier={text}
    cells={{ any: ({ row }) => row.id }}
  />,
  <SchemaTable schema={schema} data={rows} columns={columns} cells={cells} />,
  <SchemaTable schema={schema} data={rows} columns={Array.of(key)} cells={sharedCells} />,
  <SchemaTable
    schema={schema}
    data={rows}
    columns={flag ? ["email"] : ["a.b", "own"]}
    cells={{ own: ({ row }) => row.id }}
  />,
  <SchemaTable
    schema={schema}
    data={rows}
    columns={flag ? ["email"] : undefined}
    cells={flag ? { email: ({ text }) => text } : undefined}
  />,
  <SchemaTable
    schema={schema}
    data={rows}
    columns={["email", ...(flag ? ["own"] : [])]}
    cells={{ own: () => null }}
  />,
  <SchemaTable
    schema={schema}
    data={rows}
    columns={sharedColumns}
    editable={sharedColumns}
    cells={{ own: ({ value }) => value as number }}
  />,
  <SchemaTable
    schema={zod}
    data={rows}
    columns={["id", "email"]}
    identifier={(row) => row.id}
    onRowClick={(row) => row.email}
  />,
  <SchemaTable schema={schema} data={rows} columns={["id"]} identifier={text} />,
  <SchemaTable schema={schema} data={bare} identifier="_id" columns={["_id"]} />,
  <SchemaTable schema={schema} data={[record]} identifier="number" />,
  <SchemaTable schema={schema} data={[]} identifier="number" />,
  <SchemaTable schema={schema} data={JSON.parse(text)} identifier="number" />,
  <DataTable header={[]} data={[{ user: { login: "a" } }]} identifier="user.login" />,
  <DataTable header={[]} data={[object]} identifier="any" />,
  <DataTable header={[]} data={rows} identifier={(row) => row.id} />,
  <DataTable<Loaded> header={[]} data={rows} identifier="any" />,
];

export function AppForm<Source extends SchemaSource>(props: SchemaFormProps<Source>) {
  return <SchemaForm {...props} onChange={(value) => props.onChange?.(value)} />;
}

export function ZodForm<Value extends object>(props: {
  schema: z.ZodType<Value, Value>;
  value: Value;
  save: (value: Value) => void;
}) {
  const form = useSchemaForm({ schema: props.schema, defaultValues: props.value });
  form.setValue(props.value);
  return [
    <SchemaForm
      schema={props.schema}
      value={props.value}
      onSubmit={props.save}
      checks={{ any: (value) => String(value) }}
    />,
    <SchemaField form={form} name="any" />,
  ];
}

export function AppAdmin<Source extends SchemaSource, Given extends Resource[]>(props: {
  source: Source;
  given: Given;
}) {
  return [
    <SchemaAdmin provider={provider} resources={props.given} />,
    <SchemaAdmin
      provider={provider}
      resources={[{ name: "a", schema: props.source, can: (action) => action === "list" }]}
    />,
  ];
}

export function ConfigForm<Config extends SchemaConfig>({ config }: { config: Config }) {
  const form: SchemaFormState = useSchemaForm({ schema: config, value: loaded });
  return (
    <SchemaForm
      schema={defineSchema(config)}
      defaultValues={{ any: form.value }}
      checks={{ any: (value) => String(value) }}
      ref={useRef<SchemaFormHandle>(null)}
    />
  );
}

export function fieldForm<Name extends string>(name: Name, label: string) {
  return <SchemaForm schema={defineSchema({ fields: [{ name, label, type: "email" }] })} />;
}

export function AppTables<Row extends { key: string }, Source extends SchemaSource>(props: {
  source: Source;
  schemaTable: SchemaTableProps<Row>;
  dataTable: DataTableProps<Row>;
  data: Row[];
}) {
  return [
    <SchemaTable {...props.schemaTable} />,
    <DataTable {...props.dataTable} />,
    <DataTable header={[]} data={props.data} identifier="key" />,
    <SchemaTable
      schema={schema}
      data={props.data}
      identifier="key"
      columns={["email"]}
      cells={{ email: ({ row }) => row.key }}
      onRowClick={(row) => row.key}
    />,
    <SchemaTable
      schema={props.source}
      data={rows}
      columns={["any"]}
      cells={{ any: ({ row }) => row.id }}
      identifier={(row) => row.id}
      onRowClick={(row) => row.id}
    />,
  ];
}

const MemoForm = memo(SchemaForm);
const MemoTable = memo(SchemaTable);
declare const formProps: ComponentProps<typeof SchemaForm>;
declare const tableProps: ComponentProps<typeof SchemaTable>;
declare const fieldProps: ComponentProps<typeof SchemaField>;

export const sameProps: SchemaTableProps<object> = tableProps;
export const wrapped: ReactNode[] = [
  <MemoForm schema={schema} value={loaded} checks={{ check }} />,
  <MemoTable schema={schema} data={rows} columns={["any"]} cells={{ any: () => null }} />,
  <SchemaForm {...formProps} />,
  <SchemaTable {...tableProps} />,
  <SchemaField {...fieldProps} />,
  createElement(SchemaForm, { schema, value: loaded }),
  createElement(SchemaTable, { schema, data: rows, columns: ["email"] }),
  createElement(SchemaField, { name: "any" }),
];

const resources: Resource[] = [{ name: "a", schema, can: (_action, one) => one?.any === 1 }];
const provider = memoryProvider({});

export function Admin() {
  const { formProps } = useEdit({ resource: "a", id: 1, onSaved: (one) => one.any });
  const list: DataRecord[] = useList({ resource: "a" }).rows;
  useCreate({ resource: "a", defaultValues: record });
  return [
    formProps && <SchemaForm {...formProps} />,
    <SchemaTable schema={schema} data={list} />,
    <SchemaAdmin provider={provider} resources={resources} />,
    <SchemaAdmin
      provider={provider}
      resources={[
        ...resources,
        {
          name: "b",
          schema,
          recordLabel: (one) => String(one.any),
          can: (action) => action !== "delete",
          actions: ["list"],
          table: { cells: { any: ({ row }) => String(row.any) } },
        },
      ]}
    />,
  ];
}

declare const hints: Hints;
export const plain: Record<string, unknown> = hints;
export const models: Model<{ email: string }>[] = [compile(schema), compile(zod)];
export const reassigned = [compile(schema)].concat([] as Model<InferValue<typeof schema>>[]);
