import "formtable/styles.css";
import { SchemaTable } from "formtable";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderSchema, perPage } from "../fixtures/orders.ts";

const orders = makeOrders(Number(params.get("rows")));

offer(
  <SchemaTable schema={orderSchema} data={orders} identifier="id" defaultQuery={{ perPage }} />,
);
