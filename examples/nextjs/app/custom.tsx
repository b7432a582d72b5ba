"use client";

import { SchemaField, SchemaForm, SchemaTable, useSchemaForm } from "formtable";
import type { SchemaFormState, WidgetProps } from "formtable";
import type { ReactNode } from "react";
import { booking, bookings } from "./bookings";

function Loud({ id, value, onChanging, onChange }: WidgetProps): ReactNode {
  return (
    <input
      id={id}
      value={typeof value === "string" ? value : ""}
      onChange={(event) => onChanging(event.target.value.toUpperCase())}
      onBlur={() => onChange(value)}
    />
  );
}

function Preview({ form }: { form: SchemaFormState }): ReactNode {
  return (
    <p>
      Draft: {JSON.stringify(form.value)} ({form.isDirty() ? "changed" : "unchanged"})
    </p>
  );
}

export function CustomForm(): ReactNode {
  const form = useSchemaForm({
    schema: { fields: [{ name: "motto", widget: "loud" }] },
    widgets: { loud: Loud },
  });
  return (
    <SchemaForm form={form}>
      <SchemaField name="motto" />
      <Preview form={form} />
    </SchemaForm>
  );
}

export function CustomTable(): ReactNode {
  return (
    <section aria-label="Custom table">
      <SchemaTable
        schema={booking}
        data={bookings}
        selectable
        columnMenu
        toolbar={({ columnKeys }) => <span>{columnKeys.length} columns are shown</span>}
        bulkActions={({ count }) => <span>{count} ticked</span>}
      />
    </section>
  );
}
