import type { Catalogue } from "../messages.js";
import { admin } from "./id/admin.js";
import { data } from "./id/data.js";
import { form } from "./id/form.js";
import { input } from "./id/input.js";
import { table } from "./id/table.js";
import { validation } from "./id/validation.js";

/** The built-in texts in Indonesian, model-translated from the English. */
const id: Catalogue = { input, validation, form, table, data, admin };

export default id;
