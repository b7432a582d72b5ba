import type { DataProvider, DataRecord, Query } from "../../src/data/index.js";
import { compile } from "formtable/schema";
import { describe, expect, test } from "vitest";
import { books, bookSchema, dragonIds } from "./library.ts";

export const options = { model: compile(bookSchema), timezone: "America/Los_Angeles" };

export const idsOf = (rows: readonly DataRecord[]) => rows.map(({ id }) => Number(id));

export const dragons: Query = { filters: { title: { op: "contains", value: "dragon" } } };

/** Each test opens a provider of its own, which has learnt nothing of the server yet. */
type Open = () => DataProvider | Promise<DataProvider>;

export function describeReads(name: string, open: Open) {
  const list = async (query: Query) => (await open()).list("books", query, options);

  describe(name, () => {
    test("a filter that the server may not know lists only its matches", async () => {
      const page = await list({ ...dragons, perPage: 10 });
      expect([idsOf(page.rows), page.total]).toEqual([dragonIds, 5]);
      expect(idsOf((await list(dragons)).rows)).toEqual(dragonIds);
    });

    test("so does a search", async () => {
      const page = await list({ search: "dragon", perPage: 10 });
      expect([idsOf(page.rows), page.total]).toEqual([dragonIds, 5]);
    });

    test("a sort that the server may not know is applied", async () => {
      const page = await list({ sort: [{ columnKey: "title", ascending: false }], perPage: 10 });
      expect(page.rows.map(({ title }) => String(title).split(" ")[0])).toEqual(
        Array(10).fill("Winter"),
      );
    });

    test.each([
      [3, 10],
      [2, 25],
      [27, 10],
      [28, 10],
      [2, 200],
    ])("page %i of %i rows holds its own rows", async (page, perPage) => {
      const expected = books.slice((page - 1) * perPage, page * perPage);
      expect(idsOf((await list({ page, perPage })).rows)).toEqual(idsOf(expected));
    });

    test("a full read is whole", async () => {
      const { rows, total } = await list({});
      expect([idsOf(rows), total]).toEqual([idsOf(books), 263]);
    });

    test.each(["price", "pages"])(
      "so is one that is sorted by %s, with its ties or gaps",
      async (columnKey) => {
        const { rows } = await list({ sort: [{ columnKey, ascending: false }] });
        const values = rows.flatMap((row) => row[columnKey] ?? []).map(Number);
        expect(new Set(idsOf(rows)).size).toBe(263);
        expect(values).toEqual(values.toSorted((a, b) => b - a));
      },
    );

    test("a filter on a relation finds the records of each value", async () => {
      const { rows } = await list({
        filters: { author: { op: "anyOf", values: [2, 5] } },
        perPage: 50,
      });
      expect(idsOf(rows)).toEqual(
        idsOf(books.filter(({ author }) => author === 2 || author === 5)),
      );
    });

    test("a day as a moment's bounds takes in that whole day in the user's zone", async () => {
      const filters = { added_at: { op: "range", min: "2024-03-03", max: "2024-03-03" } } as const;
      // Book n was added n hours after 1 March began in UTC, which is 8 hours ahead.
      expect(idsOf((await list({ filters, perPage: 50 })).rows)).toEqual(
        idsOf(books.slice(55, 79)),
      );
    });
  });
}

export function describeWrites(name: string, open: Open) {
  /** Saves a change of one book, and gives it as it was and as it is now stored. */
  async function edit(id: number, change: (record: DataRecord) => DataRecord) {
    const provider = await open();
    const before = await provider.get("books", id, options);
    const saved = await provider.update("books", id, change(before), before, options);
    expect(await provider.get("books", id, options)).toEqual(saved);
    return { before, saved };
  }

  describe(name, () => {
    test("a rename changes nothing else, and keeps the tags", async () => {
      const { before, saved } = await edit(3, (book) => ({ ...book, title: "Renamed" }));
      expect(saved).toEqual({ ...before, title: "Renamed" });
      expect(saved.tags).toHaveLength(2);
    });

    test.each(["note", "pages"])("a cleared %s is stored as empty", async (key) => {
      const { before, saved } = await edit(5, ({ [key]: _, ...rest }) => rest);
      expect(before[key]).toBeTruthy();
      expect([undefined, null, ""]).toContain(saved[key]);
      expect({ ...saved, [key]: before[key] }).toEqual(before);
    });

    test("an unticked box is stored as false, though the server's default is true", async () => {
      const provider = await open();
      const book = { title: "New", author: 1, price: 1, in_print: false };
      const { id } = await provider.create("books", book, options);
      expect(await provider.get("books", id as number, options)).toMatchObject({ in_print: false });
    });
  });
}

/** For the servers that validate. */
export function testRefusal(open: Open) {
  test.each([
    ["title", { title: "x".repeat(101), author: 1, price: 1 }],
    ["price", { title: "No price", author: 1 }],
  ])("a refused %s is reported on its field", async (name, book) => {
    await expect((await open()).create("books", book, options)).rejects.toMatchObject({
      kind: "invalid",
      errors: [{ name }],
    });
  });
}
