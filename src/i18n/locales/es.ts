import type { Catalogue } from "../messages.js";
import { admin } from "./es/admin.js";
import { data } from "./es/data.js";
import { form } from "./es/form.js";
import { input } from "./es/input.js";
import { table } from "./es/table.js";
import { validation } from "./es/validation.js";

/** The built-in texts in Spanish, model-translated from the English. */
const es: Catalogue = { input, validation, form, table, data, admin };

export default es;
