import type { AggregateQuery, Query } from "formtable/data";
import { catalogueProvider } from "./client/provider.js";

// Times the calls that the admin makes, against a running example server with no sign-in.

const runs = 9;
const provider = catalogueProvider(`http://127.0.0.1:${process.env.PORT ?? 4100}/api`);

async function report(name: string, call: () => Promise<string>): Promise<void> {
  const outcome = await call();
  const times: number[] = [];
  for (let run = 0; run < runs; run += 1) {
    const start = performance.now();
    await call();
    times.push(performance.now() - start);
  }
  const median = times.toSorted((a, b) => a - b)[(runs - 1) / 2] ?? 0;
  console.log(`| ${name} | ${outcome} | ${median.toFixed(0)} ms |`);
}

const perPage = 50;
const { total } = await provider.list("products", { perPage: 1 });
const middle = Math.ceil(total / perPage / 2);
const by = (columnKey: string, ascending = true): Query["sort"] => [{ columnKey, ascending }];

const queries: Record<string, Query> = {
  "First page": {},
  "Sorted by name": { sort: by("name") },
  "Sorted by price, highest first": { sort: by("price", false) },
  "Sorted by name, middle page": { sort: by("name"), page: middle },
  "Sorted by a column with no index": { sort: by("releasedOn") },
  "Search for one SKU": { search: "0000417" },
  "Search for a common word": { search: "kettle" },
  "Category and price range": {
    filters: {
      category: { op: "anyOf", values: ["garden"] },
      price: { op: "range", min: 10, max: 20 },
    },
  },
};

for (const [name, query] of Object.entries(queries)) {
  await report(name, async () => {
    const found = await provider.list("products", { ...query, perPage });
    if (found.rows.length === 0)
      throw new Error(`"${name}" found nothing. Is the sample data there?`);
    return found.total.toLocaleString("en");
  });
}

const aggregates: Record<string, AggregateQuery> = {
  "Average price": {},
  "Average price by category": { groupBy: ["category"] },
  "Average price by month": { groupBy: [{ columnKey: "releasedOn", unit: "month" }] },
};

for (const [name, query] of Object.entries(aggregates)) {
  await report(name, async () => {
    const groups = await provider.aggregate("products", { ...query, totals: { price: "average" } });
    return groups.reduce((sum, { count }) => sum + count, 0).toLocaleString("en");
  });
}

await report("Read, validate and save 100 records", async () => {
  const { rows } = await provider.list("products", { perPage: 100 });
  const changes = rows.map((record) => ({ id: Number(record.id), record, previous: record }));
  return String((await provider.updateMany("products", changes)).length);
});

await report("Read, validate and save one record", async () => {
  const record = await provider.get("products", 1);
  await provider.update("products", 1, record, record);
  return "1";
});
