import { ConflictError, type DataProvider, type Query } from "formtable/data";
import { compile } from "formtable/schema";
import { beforeAll, describe, expect, test } from "vitest";
import { productSchema } from "../../../examples/postgres/schemas.js";

const camelSamples = [
  { name: "Anvil", sku: "A-1", category: "tools", price: 120, inStock: true, note: "heavy" },
  { name: "Broom", sku: "B-1", category: "garden", price: 9.5, inStock: false },
  { name: "Clamp (50%)", sku: "C-1", category: "tools", price: 9.5, inStock: true },
  { name: "Dibber & fork", sku: "D-1", category: "garden", price: 0, inStock: true, note: "ash" },
  { name: "Ewer", sku: "E-1", category: "kitchen", price: 30, inStock: false },
  { name: "File a.c+", sku: "F-1", category: "tools", price: 100, inStock: true },
  { name: "Grater abc", sku: "G-1", category: "kitchen", price: 7, inStock: true },
];

/** Where right servers differ. */
export interface Traits {
  /** Its keys are such as `in_stock`. */
  isSnakeCase?: boolean;
  /** What it stores for text that was cleared. @default no key */
  clearedText?: null | "";
  /** Its lists say how many records match. @default true */
  counts?: boolean;
}

function toSnakeCase<Value>(value: Value): Value {
  const snake = (name: string) => name.replace(/[A-Z]/, (capital) => `_${capital.toLowerCase()}`);
  return JSON.parse(JSON.stringify(value).replaceAll(/inStock|supplierId|releasedOn/g, snake));
}

interface Subject extends Traits {
  /** Gives a provider whose "products" are empty. */
  open: () => Promise<DataProvider>;
  /** json-server writes whatever it is sent. */
  detectsConflicts: boolean;
}

/** What `SchemaAdmin` relies on, whatever is behind the provider. */
export function describeProvider(name: string, subject: Subject) {
  const { open, detectsConflicts, clearedText, counts = true } = subject;
  const spelled = <Value>(value: Value) => (subject.isSnakeCase ? toSnakeCase(value) : value);
  const samples = spelled(camelSamples);

  describe(name, () => {
    const options = { model: compile(spelled(productSchema)), versionField: "version" };
    let provider: DataProvider;
    let ids: (string | number)[];

    const list = (query: Query) => provider.list("products", spelled(query), options);
    const initials = async (query: Query) =>
      (await list(query)).rows.map((row) => String(row.name)[0]).join("");

    /** A server that gives no count may give less, if it says so and leaves room for a next page. */
    async function expectTotal(query: Query, expected: number) {
      const { rows, total, isLowerBound } = await list(query);
      if (counts || !isLowerBound) return expect(total).toBe(expected);
      expect(total).toBeGreaterThan(rows.length);
      expect(total).toBeLessThanOrEqual(expected);
    }

    async function withRecord(
      extra: object,
      run: (id: number, record: Record<string, unknown>) => Promise<void>,
    ) {
      const given = { name: "Zester", sku: "Z-1", price: 4, ...extra };
      const id = (await provider.create("products", given, options)).id as number;
      try {
        await run(id, await provider.get("products", id, options));
      } finally {
        await provider.remove("products", id, options);
      }
    }

    beforeAll(async () => {
      provider = await open();
      ids = [];
      for (const sample of samples) {
        ids.push((await provider.create("products", sample, options)).id as number);
      }
    }, 120_000);

    test("each new record gets its own id, by which it is read back, from a URL's text too", async () => {
      expect(new Set(ids).size).toBe(samples.length);
      expect(await provider.get("products", ids[3]!, options)).toMatchObject(samples[3]!);
      expect(await provider.get("products", String(ids[1]), options)).toMatchObject(samples[1]!);
    });

    test("text comes back as it was written", async () => {
      const note = ` "Łódź", 'x'; -- <b>\\ 100%\r\n😀 `;
      await withRecord({ note }, async (_, record) => expect(record.note).toBe(note));
    });

    test("pages carry the total, and one past the end is empty", async () => {
      expect(await initials({})).toBe("ABCDEFG");
      expect(await initials({ page: 2, perPage: 3 })).toBe("DEF");
      expect(await initials({ page: 3, perPage: 3 })).toBe("G");
      await expectTotal({ page: 2, perPage: 3 }, 7);
      expect(await initials({ page: 9, perPage: 3 })).toBe("");
      await expectTotal({ page: 9, perPage: 3 }, 7);
    });

    test("sorts by text, by number and by two columns, across pages", async () => {
      const name = { columnKey: "name", ascending: false };
      expect(await initials({ sort: [name], perPage: 3 })).toBe("GFE");
      const sort = [{ columnKey: "price", ascending: true }, name];
      expect(await initials({ sort })).toBe("DGCBEFA");
      expect(await initials({ sort, page: 2, perPage: 3 })).toBe("BEF");
    });

    test.each([
      ["BROO", "B"],
      ["& fork", "D"],
      ["%", "C"],
      ["a.c", "F"],
      ["' or 1=1 --", ""],
    ])("takes the search %j as plain text", async (search, expected) => {
      expect(await initials({ search, perPage: 10 })).toBe(expected);
    });

    test.each<[Query["filters"], string]>([
      [{ name: { op: "contains", value: "A.C+" } }, "F"],
      [{ name: { op: "contains", value: "(50%" } }, "C"],
      [{ price: { op: "range", min: 9.5, max: 100 } }, "BCEF"],
      [{ price: { op: "range", max: 0 } }, "D"],
      [{ category: { op: "anyOf", values: ["garden", "kitchen"] } }, "BDEG"],
      [{ inStock: { op: "is", value: false } }, "BE"],
      [{ note: { op: "empty", value: false } }, "AD"],
      [{ note: { op: "empty", value: true }, category: { op: "anyOf", values: ["tools"] } }, "CF"],
      [{ supplierId: { op: "anyOf", values: [1] } }, ""],
    ])("filters by %j", async (filters, expected) => {
      expect(await initials({ filters, perPage: 10 })).toBe(expected);
      await expectTotal({ filters, perPage: 1 }, expected.length);
    });

    test("getMany skips ids that name nothing", async () => {
      const found = await provider.getMany!("products", [ids[4]!, 987654, ids[0]!], options);
      expect(found.map((row) => row.sku as string).toSorted()).toEqual(["A-1", "E-1"]);
      expect(await provider.getMany!("products", [], options)).toEqual([]);
    });

    test("an update changes what was changed and removes what was left out", async () => {
      await withRecord({ note: "old", category: "kitchen" }, async (id, previous) => {
        const { note: _, ...rest } = previous;
        const saved = await provider.update(
          "products",
          id,
          { ...rest, price: 5 },
          previous,
          options,
        );
        expect(saved).toMatchObject({ id, price: 5, category: "kitchen" });
        expect(saved.note).toBe(clearedText);
        expect("note" in saved).toBe(clearedText !== undefined);
        expect(await provider.get("products", id, options)).toEqual(saved);
      });
    });

    test.runIf(detectsConflicts)("an update from a stale read is refused", async () => {
      await withRecord({}, async (id, stale) => {
        await provider.update("products", id, { ...stale, price: 6 }, stale, options);
        const late = provider.update("products", id, { ...stale, name: "Late" }, stale, options);
        await expect(late).rejects.toBeInstanceOf(ConflictError);
        expect(await provider.get("products", id, options)).toMatchObject({
          name: "Zester",
          price: 6,
        });
      });
    });

    test("a removed record is not found by any call", async () => {
      const record = await provider.create(
        "products",
        { name: "Gone", sku: "X", price: 1 },
        options,
      );
      const id = record.id as number;
      await provider.remove("products", id, options);
      const notFound = { kind: "notFound" };
      await expect(provider.get("products", id, options)).rejects.toMatchObject(notFound);
      await expect(provider.update("products", id, record, record, options)).rejects.toMatchObject(
        notFound,
      );
      await expect(provider.remove("products", id, options)).rejects.toMatchObject(notFound);
      await expectTotal({ perPage: 1 }, 7);
      expect(await initials({})).toBe("ABCDEFG");
    });

    test("batch writes, where there are any, write all of their records or none", async ({
      skip,
    }) => {
      if (!provider.createMany) skip();
      const given = ["Y-1", "Y-2"].map((sku) => ({ name: "Yoke", sku, price: 1 }));
      const made = await provider.createMany!("products", given, options);
      expect(made).toMatchObject(given);
      const changes = made.map((previous) => ({
        id: previous.id as number,
        previous,
        record: { ...previous, price: 2 },
      }));
      const stale = changes.with(1, {
        ...changes[1]!,
        previous: { ...made[1], version: 0 },
        record: { ...made[1], version: 0 },
      });
      await expect(provider.updateMany!("products", stale, options)).rejects.toBeInstanceOf(
        ConflictError,
      );
      expect(await provider.get("products", changes[0]!.id, options)).toEqual(made[0]);
      expect(await provider.updateMany!("products", changes, options)).toMatchObject([
        { price: 2 },
        { price: 2 },
      ]);
      await provider.removeMany!("products", [...changes.map(({ id }) => id), 987654], options);
      expect(await initials({ search: "Yoke" })).toBe("");
    });

    test("an id can't reach another record or the list", async () => {
      for (const id of [`${ids[0]}?x=1`, `../products/${ids[0]}`, `${ids[0]}#`, "?"]) {
        await expect(provider.get("products", id, options)).rejects.toMatchObject({
          kind: "notFound",
        });
      }
    });

    test("changing a record that was read changes nothing stored", async () => {
      (await list({})).rows[0]!.name = "Changed";
      (await provider.get("products", ids[1]!, options)).name = "Changed";
      expect(await initials({ perPage: 2 })).toBe("AB");
    });

    test("an aborted read rejects", async () => {
      const aborted = { ...options, signal: AbortSignal.abort() };
      await expect(provider.list("products", {}, aborted)).rejects.toMatchObject({
        name: "AbortError",
      });
      await expect(provider.get("products", ids[0]!, aborted)).rejects.toMatchObject({
        name: "AbortError",
      });
    });
  });
}
