import "formtable/styles.css";
import { SchemaTable } from "formtable";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderKeys, orderSchema, perPage } from "../fixtures/orders.ts";

const orders = makeOrders(Number(params.get("rows")));
const columns = orderKeys.map((key) => (key === "amount" ? ({ key, total: "sum" } as const) : key));

offer(
  <SchemaTable
    schema={orderSchema}
    data={orders}
    columns={columns}
    defaultQuery={{ perPage }}
    groupable
    filterCounts
  />,
);
