import "formtable/styles.css";
import { SchemaAdmin } from "formtable/admin";
import { indexedDbProvider } from "formtable/data";
import { offer } from "../fixtures/offer.ts";
import { orderSchema } from "../fixtures/orders.ts";

const resources = [{ name: "orders", schema: orderSchema }];

offer(<SchemaAdmin resources={resources} provider={indexedDbProvider({ name: "bench" })} />);
