import { fromCsv, toCsv } from "formtable/data";
import { compile } from "formtable/schema";
import { params } from "../fixtures/offer.ts";
import { expectSame, offerTasks, type Task } from "../fixtures/offerTasks.tsx";

const size = Number(params.get("size"));
const codes = Array.from({ length: size }, (_, index) => `code-${index}`);
const lines = codes.map((code, index) => ({ code, quantity: index % 10 }));
const rows = codes.toReversed().map((code) => ({ code }));
const rowSchema = { type: "object", properties: { code: { enum: codes } } };

/** A list whose one fault is its last item. */
function validating(schema: object, items: unknown[], fault: unknown): Task {
  const list = [...items, fault];
  return async () => {
    const errors = await compile({ type: "array", ...schema }).validate(list);
    const paths = errors.map(({ path }) => path);
    return () => expectSame(paths, [[size]], "errors");
  };
}

offerTasks({
  "uniqueItems, texts": validating({ uniqueItems: true }, codes, "code-0"),
  "uniqueItems, objects": validating({ uniqueItems: true }, lines, { quantity: 0, code: "code-0" }),
  "enum, validating": validating({ items: { enum: codes } }, codes.toReversed(), "other"),
  "enum, to CSV and back": async () => {
    const read = await fromCsv(rowSchema, toCsv(rowSchema, rows));
    return () => expectSame(read.rows, rows, "rows");
  },
});
