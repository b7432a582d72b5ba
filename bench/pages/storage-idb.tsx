import { openDB } from "idb";
import { offer, params } from "../fixtures/offer.ts";
import { makeNumberedOrders } from "../fixtures/orders.ts";

const orders = makeNumberedOrders(Number(params.get("rows")));
const hasIndexes = params.has("indexes");

// With indexes, the store and its rows are laid out as `indexedDbProvider` lays out its own.
const opening = openDB("bench", 1, {
  upgrade(created) {
    if (!hasIndexes) return void created.createObjectStore("records", { keyPath: "id" });
    const store = created.createObjectStore("records", {
      keyPath: "position",
      autoIncrement: true,
    });
    store.createIndex("resource", "resource");
    store.createIndex("id", ["resource", "key"], { unique: true });
  },
});

async function write(): Promise<void> {
  const { store, done } = (await opening).transaction("records", "readwrite");
  const additions = orders.map((record) =>
    store.add(hasIndexes ? { resource: "orders", key: String(record.id), record } : record),
  );
  await Promise.all([...additions, done]);
  document.body.append(`Imported ${orders.length.toLocaleString()} rows`);
}

offer(<button onClick={() => void write()}>Import {orders.length.toLocaleString()} rows</button>);
