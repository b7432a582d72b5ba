import type { Catalogue } from "../messages.js";
import { admin } from "./ar/admin.js";
import { data } from "./ar/data.js";
import { form } from "./ar/form.js";
import { input } from "./ar/input.js";
import { table } from "./ar/table.js";
import { validation } from "./ar/validation.js";

/** The built-in texts in Arabic, model-translated from the English. */
const ar: Catalogue = { input, validation, form, table, data, admin };

export default ar;
