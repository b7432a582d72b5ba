import { adminMessages } from "../en/admin.js";
import { dataMessages } from "../en/data.js";
import { formMessages } from "../en/form.js";
import { inputMessages } from "../en/input.js";
import { tableMessages } from "../en/table.js";
import { validationMessages } from "../en/validation.js";
import type { Catalogue } from "../messages.js";

/** The built-in texts in English, which are used unless others are given. */
const en: Catalogue = {
  input: inputMessages,
  validation: validationMessages,
  form: formMessages,
  table: tableMessages,
  data: dataMessages,
  admin: adminMessages,
};

export default en;
