import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { typeContext } from "./context.js";
import { parseText } from "./parseText.js";

test.each([
  ["date", "04.03.2026", "2026-03-04"],
  ["date", "04.03.26", undefined],
  ["date", "04.03.2026 15:07", undefined],
  ["datetime", "04.03.2026 15:07", "2026-03-04T20:07:00.000Z"],
  ["datetime", "4. März 2026 15:07 +01:00", "2026-03-04T14:07:00.000Z"],
  ["datetime", "04.03.2026", undefined],
])("in German, a %s reads %s as %s", (type, text, value) => {
  const [{ node }] = compile({ fields: [{ name: "when", type }] }).root.fields;
  const context = typeContext({ locale: "de-DE", timezone: "America/New_York" });
  expect(parseText(text, node, context).value).toBe(value);
});
