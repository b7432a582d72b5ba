import { compile, type Model } from "formtable/schema";
import { categories, productSchema, supplierSchema } from "../schemas.js";
import type { Database } from "./database.js";

export interface Column {
  type: "integer" | "numeric" | "text" | "boolean" | "date";
  isRequired?: boolean;
  isSearched?: boolean;
}

export interface Table {
  name: string;
  model: Model;
  /** The only names that ever reach SQL. Each table also has `id` and `version`. */
  columns: ReadonlyMap<string, Column>;
}

const suppliers: Table = {
  name: "suppliers",
  model: compile(supplierSchema),
  columns: new Map([
    ["name", { type: "text", isRequired: true, isSearched: true }],
    ["email", { type: "text", isSearched: true }],
  ]),
};

const products: Table = {
  name: "products",
  model: compile(productSchema),
  columns: new Map<string, Column>([
    ["name", { type: "text", isRequired: true, isSearched: true }],
    ["sku", { type: "text", isRequired: true, isSearched: true }],
    ["category", { type: "text" }],
    ["supplierId", { type: "integer" }],
    ["price", { type: "numeric", isRequired: true }],
    ["releasedOn", { type: "date" }],
    ["inStock", { type: "boolean" }],
    ["note", { type: "text" }],
  ]),
};

export const tables = [suppliers, products];

// A constraint is named `<table>.<column>`, so that its failure can be put on that field.
const definitions = [
  "create extension if not exists pg_trgm",
  `create table if not exists suppliers (
    id integer generated always as identity primary key,
    version integer not null default 1,
    name text not null,
    email text
  )`,
  `create table if not exists products (
    id integer generated always as identity primary key,
    version integer not null default 1,
    name text not null,
    sku text not null constraint "products.sku" unique,
    category text,
    "supplierId" integer constraint "products.supplierId" references suppliers,
    price numeric not null,
    "releasedOn" date,
    "inStock" boolean,
    note text
  )`,
];

const indexes = [
  "create index if not exists products_name on products (name, id)",
  "create index if not exists products_price on products (price, id)",
  `create index if not exists products_supplier on products ("supplierId")`,
  "create index if not exists products_search on products using gin (name gin_trgm_ops, sku gin_trgm_ops)",
];

const sampleSuppliers = `
  insert into suppliers (name, email)
  select 'Sample supplier ' || n, 'sales@supplier' || n || '.example' from generate_series(1, 12) n`;

const sampleProducts = `
  insert into products (name, sku, category, "supplierId", price, "releasedOn", "inStock")
  select
    (array['Brass','Steel','Oak','Copper','Linen','Slate','Cork'])[n % 7 + 1] || ' ' ||
      (array['lamp','trowel','kettle','hook','crate','clamp','planter','tray','ladle','shade','level'])[n % 11 + 1]
      || ' ' || n,
    'SKU-' || lpad(n::text, 7, '0'),
    ($2::text[])[n % 4 + 1],
    n % 12 + 1,
    round((n::bigint * 7919 % 25000 + 199) / 100.0, 2),
    date '2020-01-01' + n * 37 % 2000,
    n % 5 <> 0
  from generate_series(1, $1::integer) n`;

/** Creates what is missing. Only tables that are new get sample rows. */
export async function setUp(database: Database, sampleRows: number): Promise<void> {
  const [found] = await database.query({
    text: "select to_regclass('suppliers') is null as is_new",
  });
  for (const text of definitions) await database.query({ text });
  if (found?.is_new === true && sampleRows > 0) {
    await database.query({ text: sampleSuppliers });
    await database.query({ text: sampleProducts, values: [sampleRows, categories] });
    await database.query({ text: "vacuum analyze products" });
  }
  for (const text of indexes) await database.query({ text });
}
