import type { Catalogue } from "../messages.js";
import { admin } from "./de/admin.js";
import { data } from "./de/data.js";
import { form } from "./de/form.js";
import { input } from "./de/input.js";
import { table } from "./de/table.js";
import { validation } from "./de/validation.js";

/** The built-in texts in German, model-translated from the English. */
const de: Catalogue = { input, validation, form, table, data, admin };

export default de;
