import { SchemaForm, SchemaTable } from "formtable";
import type { ReactNode } from "react";
import { book } from "./actions";
import { booking, bookings } from "./bookings";
import { CustomForm, CustomTable } from "./custom";

export default function Page(): ReactNode {
  return (
    <main style={{ display: "grid", gap: 32 }}>
      <SchemaForm aria-label="Booking" schema={booking} value={bookings[0]} onSubmit={book} />
      <SchemaTable aria-label="Bookings" schema={booking} data={bookings} />
      <CustomForm />
      <CustomTable />
    </main>
  );
}
