import type { AdminMessages } from "./en/admin.js";
import type { DataMessages } from "./en/data.js";
import type { FormMessages } from "./en/form.js";
import type { InputMessages } from "./en/input.js";
import type { TableMessages } from "./en/table.js";
import type { ValidationMessages } from "./en/validation.js";

/** Every built-in text. It is split by area so that a bundle carries only the English it shows. */
export interface Catalogue {
  /** The texts of inputs. */
  input: InputMessages;
  /** The texts of errors with a value. */
  validation: ValidationMessages;
  /** The texts of forms. */
  form: FormMessages;
  /** The texts of tables. */
  table: TableMessages;
  /** The texts of files and queries. */
  data: DataMessages;
  /** The texts of the admin. */
  admin: AdminMessages;
}

/** Texts that replace the built-in English. Whatever is left out stays English. */
export type Messages = { [Area in keyof Catalogue]?: Partial<Catalogue[Area]> };
