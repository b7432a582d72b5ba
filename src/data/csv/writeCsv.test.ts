// @vitest-environment node
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { guardFormula } from "./file/formulas.js";
import { joinCsv } from "./writeCsv.js";

test("cells are quoted as Papa Parse would, and wherever a reader might split or trim them", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'ab1.: ,;\t|"\r\n\ufeff\0=\u00a0'.split("")),
    maxLength: 4,
  });
  const rows = fc.array(fc.array(fc.option(text, { nil: undefined })), { minLength: 1 });
  const quotes = (cell: string) => /^$|^\s|\s$|[,;\t|]/.test(cell) || cell.endsWith("\0");
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t", ":", ".", " "), (cells, delimiter) => {
      const guarded = cells.map((row) => row.map((cell) => cell && guardFormula(cell)));
      const expected = Papa.unparse(guarded, { delimiter, quotes, newline: "\r\n" });
      expect(joinCsv(cells, delimiter)).toBe(`${expected}\r\n`);
    }),
    { seed: 1, numRuns: 300 },
  );
});
