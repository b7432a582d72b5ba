import type { ScalarType } from "../sources/config/format.js";
import { choice, flag, oneOfFew, reference, severalOfFew, severalOfMany } from "./choices.js";
import { file } from "./files.js";
import { integer, money, number, range } from "./numbers.js";
import {
  digits,
  email,
  hero,
  hidden,
  masked,
  otp,
  passport,
  password,
  phone,
  pin,
  text,
  url,
} from "./texts.js";
import { date, datetime, time } from "./times.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const builtInTypes: Record<ScalarType, TypeDefinition> = {
  text,
  textarea: text,
  email,
  password,
  url,
  search: text,
  number,
  integer,
  digits,
  money,
  pin,
  otp,
  phone,
  passport,
  masked,
  hero,
  date,
  time,
  datetime,
  select: choice,
  multiselect: severalOfMany,
  combobox: choice,
  radio: oneOfFew,
  checkbox: flag,
  checkboxes: severalOfFew,
  switch: flag,
  range,
  file,
  hidden,
  reference,
};

export function isScalarType(name: unknown): name is ScalarType {
  return typeof name === "string" && Object.hasOwn(builtInTypes, name);
}
