import type { Catalogue } from "../messages.js";
import { admin } from "./ja/admin.js";
import { data } from "./ja/data.js";
import { form } from "./ja/form.js";
import { input } from "./ja/input.js";
import { table } from "./ja/table.js";
import { validation } from "./ja/validation.js";

/** The built-in texts in Japanese, model-translated from the English. */
const ja: Catalogue = { input, validation, form, table, data, admin };

export default ja;
