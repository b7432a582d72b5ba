"use server";

import { compile, type FieldError } from "formtable/schema";
import { booking } from "./bookings";

const model = compile(booking);

export async function book(value: {
  room: string;
}): Promise<{ ok: boolean; errors: FieldError[] }> {
  const errors = await model.validate(value);
  if (errors.length === 0 && value.room === "Cellar") {
    errors.push({ name: "room", path: ["room"], message: "That room is taken" });
  }
  return { ok: errors.length === 0, errors };
}
