// @vitest-environment node
import "fake-indexeddb/auto";
import { openDB } from "idb";
import { describe, expect, test, vi } from "vitest";
import { indexedDbProvider } from "./indexedDbProvider.js";
import { memoryProvider } from "./memoryProvider.js";
import type { Seed } from "./rules.js";

let databases = 0;
const freshName = () => `test-${++databases}`;
const seed = { notes: [{ id: 1, text: "one" }] };

describe.each([
  ["memoryProvider", (given: Seed) => memoryProvider(given)],
  ["indexedDbProvider", (given: Seed) => indexedDbProvider({ name: freshName(), seed: given })],
])("%s", (_, open) => {
  test("a deleted record's id is not given out again", async () => {
    const provider = open(seed);
    await provider.remove("notes", 1);
    expect(await provider.create("notes", {})).toEqual({ id: 2 });
    expect(seed.notes).toEqual([{ id: 1, text: "one" }]);
  });

  test("seed rows without an id get one that no later row has", async () => {
    const { rows } = await open({ notes: [{}, { id: 1 }] }).list("notes", {});
    expect(rows).toEqual([{ id: 2 }, { id: 1 }]);
  });

  test("a natural key is kept, and can't be taken twice", async () => {
    const provider = open({ parts: [{ sku: "A" }] });
    const options = { identifier: "sku" };
    await expect(provider.create("parts", { sku: "A" }, options)).rejects.toMatchObject({
      kind: "duplicate",
    });
    expect(await provider.create("parts", { sku: "B" }, options)).toEqual({ sku: "B" });
    expect((await provider.create("parts", {}, options)).sku).toMatch(/^[\da-f-]{36}$/);
  });

  test("records created at once keep their order, and a duplicate fails alone", async () => {
    const provider = open(seed);
    const given = [{ text: "a" }, { id: 1 }, { id: 7 }, { id: 7 }, { text: "b" }];
    const outcomes = await Promise.allSettled(
      given.map((record) => provider.create("notes", record)),
    );
    expect(outcomes.map(({ status }) => status === "fulfilled")).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
    expect((await provider.list("notes", {})).rows.map(({ id }) => id)).toEqual([1, 2, 7, 8]);
  });

  test("a batch with a taken id names it and stores nothing", async () => {
    const provider = open(seed);
    await expect(provider.createMany("notes", [{}, { id: 1 }, {}])).rejects.toThrow("the id 1.");
    await expect(provider.createMany("notes", [{ id: 5 }, { id: 5 }])).rejects.toThrow("the id 5.");
    expect(await provider.createMany("notes", [{}])).toEqual([{ id: 2 }]);
    expect((await provider.list("notes", {})).rows).toEqual([...seed.notes, { id: 2 }]);
  });

  test("a bad seed is named", async () => {
    await expect(open({ notes: [{ id: 1 }, { id: 1 }] }).list("notes", {})).rejects.toThrow(
      "notes[1] repeats the id 1",
    );
  });
});

describe("indexedDbProvider", () => {
  test("data outlives the provider, and the seed is written once", async () => {
    const name = freshName();
    const first = indexedDbProvider({ name, seed });
    await first.remove("notes", 1);
    await first.create("notes", { text: "two" });
    const second = indexedDbProvider({ name, seed });
    expect((await second.list("notes", {})).rows).toEqual([{ id: 2, text: "two" }]);
    await first.reset();
    expect((await second.list("notes", {})).rows).toEqual(seed.notes);
  });

  test("two tabs that write at once get different ids, and only one update wins", async () => {
    const name = freshName();
    const tabs = [indexedDbProvider({ name, seed }), indexedDbProvider({ name, seed })];
    const created = await Promise.all(tabs.map((tab) => tab.create("notes", {})));
    expect(new Set(created.map(({ id }) => id))).toEqual(new Set([2, 3]));
    const previous = seed.notes[0]!;
    const updates = tabs.map((tab, index) =>
      tab.update("notes", 1, { text: `tab ${index}` }, previous),
    );
    const outcomes = await Promise.allSettled(updates);
    expect(outcomes.map(({ status }) => status).toSorted()).toEqual(["fulfilled", "rejected"]);
  });

  test("a database in a newer format is left alone", async () => {
    const name = freshName();
    (await openDB(name, 2)).close();
    await expect(indexedDbProvider({ name }).list("notes", {})).rejects.toThrow("newer format");
  });

  test("a full disk is reported, and the half-done write is taken back", async () => {
    const provider = indexedDbProvider({ name: freshName(), seed });
    await provider.list("notes", {});
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementationOnce(() => {
      throw new DOMException("", "QuotaExceededError");
    });
    await expect(provider.create("notes", { id: 5 })).rejects.toMatchObject({
      kind: "storageFull",
    });
    await expect(provider.get("notes", 5)).rejects.toMatchObject({ kind: "notFound" });
  });
});
