import { fromCsv, toCsv, toCsvBlob } from "formtable/data";
import { offerCsv } from "../fixtures/offerCsv.ts";
import { orderSchema } from "../fixtures/orders.ts";

offerCsv({
  read: async (file) => (await fromCsv(orderSchema, file)).rows,
  toFile: (orders) => toCsvBlob(orderSchema, orders, { headers: "names" }),
  toText: (orders) => toCsv(orderSchema, orders, { headers: "names" }),
});
