import Papa from "papaparse";
import { offerCsv } from "../fixtures/offerCsv.ts";

offerCsv({
  read: async (file) => Papa.parse(await file.text(), { header: true, dynamicTyping: true }).data,
  toFile: (orders) => new Blob([Papa.unparse(orders)], { type: "text/csv" }),
  toText: (orders) => Papa.unparse(orders),
});
