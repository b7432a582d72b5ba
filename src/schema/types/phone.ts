import { Loader } from "../../base/Loader.js";
import { phoneLoader } from "../../values/phones.js";
import { compactCode, plainText } from "../../values/text.js";
import { textRules } from "./shared/textRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

export const phone: TypeDefinition<"text"> = {
  ...textRules,
  editor: { label: "Phone", group: "Text", words: ["country"] },
  inferredFrom: ["format:e164"],
  schema: () => ({ type: "string", pattern: "^\\+[1-9][0-9]{1,14}$" }),
  // Formatting a number takes its numbering plan, which is too slow to do for every row.
  sortValue: (value) => value,
  searchText: (typed) => compactCode(typed).replace(/[()]/g, ""),
  async check(value, _node, { messages }) {
    if (typeof value !== "string") return;
    const isValid = /^\+\d+$/.test(value) && (await phoneLoader.load()).isValid(value);
    return isValid ? undefined : { rule: "format", message: messages.phone };
  },
  format(value) {
    const phones = phoneLoader.loaded;
    return phones && typeof value === "string" ? phones.format(value) : plainText(value);
  },
  parse(written, { hints }, { messages }) {
    const value = phoneLoader.loaded?.parse(written, hints.country);
    return value ? { ok: true, value } : { ok: false, message: messages.phone };
  },
  loader: new Loader<unknown>(() => phoneLoader.load()),
  cell: () => ({ isLeftToRight: true }),
};
