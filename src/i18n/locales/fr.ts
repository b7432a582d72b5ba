import type { Catalogue } from "../messages.js";
import { admin } from "./fr/admin.js";
import { data } from "./fr/data.js";
import { form } from "./fr/form.js";
import { input } from "./fr/input.js";
import { table } from "./fr/table.js";
import { validation } from "./fr/validation.js";

/** The built-in texts in French, model-translated from the English. */
const fr: Catalogue = { input, validation, form, table, data, admin };

export default fr;
