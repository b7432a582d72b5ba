import { screen, waitFor, within } from "@testing-library/react";
import type { Resource, SchemaAdminProps } from "formtable/admin";
import { memoryProvider, ProviderError, ValidationError, type DataProvider } from "formtable/data";
import { afterEach, describe, expect, test, vi } from "vitest";
import { click, fill, heading, openAdmin, user } from "./openAdmin.js";

const seed = {
  authors: [
    { id: 1, name: "Woolf" },
    { id: 2, name: "Brontë" },
    { id: 3, name: "Brontë" },
  ],
  books: [
    { id: 1, isbn: "A-1", title: "Orlando", authorId: 1, copies: 2, shelf: "B" },
    { id: 2, isbn: "A-2", title: "Villette", authorId: 3, copies: 1 },
    { id: 3, isbn: "A-3", title: "Flush", authorId: 1 },
  ],
};
const authors = { name: "authors", schema: { fields: [{ name: "name", required: true }] } };
const books: Resource = {
  name: "books",
  schema: {
    required: ["isbn", "title"],
    properties: {
      id: { type: "integer" },
      isbn: { type: "string" },
      title: { type: "string" },
      authorId: {
        type: "integer",
        title: "Author",
        "x-ui": { widget: "reference", resource: "authors" },
      },
      copies: { type: "integer", minimum: 0 },
    },
  },
};
const patiently = { timeout: 20_000 };

function open(path: string, more: Partial<Resource> = {}, props: Partial<SchemaAdminProps> = {}) {
  const provider = props.provider ?? memoryProvider(seed);
  openAdmin(path, { ...props, provider, resources: [{ ...books, ...more }, authors] });
  return { provider, stored: async () => (await provider.list("books", {})).rows };
}

afterEach(() => void vi.restoreAllMocks());

test("a reference's record is created without leaving the form", async () => {
  const { stored } = open("/books/3/edit");
  await fill(/Title/, "Emma");
  await click("button", "New author");
  await fill(/Name/, "Austen{Enter}");
  await waitFor(() => expect(screen.queryByRole("dialog")).toBeNull());
  await click("button", "Save");
  await heading("Emma");
  expect((await stored())[2]).toEqual({ ...seed.books[2], title: "Emma", authorId: 4 });
});

describe("cells", () => {
  async function editCopies(text: string) {
    await click("button", /Edit Copies.*1$/);
    const input = await screen.findByRole("textbox", undefined, patiently);
    await user.clear(input);
    await user.type(input, `${text}{Enter}`);
  }

  test("an edit is laid over the record as it is by now, in the rows that may be edited", async () => {
    const { provider, stored } = open(
      "/books",
      { editableCells: ["copies"] },
      { can: (action, record) => action !== "edit" || record?.id === 1 },
    );
    await screen.findByText("Orlando");
    expect(screen.getAllByRole("button", { name: /^Edit / })).toHaveLength(1);
    await provider.update("books", 1, { ...seed.books[0], shelf: "C" }, seed.books[0]!);
    await editCopies("9");
    await waitFor(async () =>
      expect((await stored())[0]).toEqual({ ...seed.books[0], shelf: "C", copies: 9 }),
    );
  });

  test("someone else's value is replaced only after a warning", async () => {
    const { provider, stored } = open("/books", { editableCells: true });
    await screen.findByText("Orlando");
    await provider.update("books", 1, { ...seed.books[0], copies: 4 }, seed.books[0]!);
    await editCopies("9");
    await screen.findByText(/Someone else has changed this value/);
    expect((await stored())[0]!.copies).toBe(4);
    await user.type(screen.getByRole("textbox"), "{Enter}");
    await waitFor(async () => expect((await stored())[0]!.copies).toBe(9));
  });
});

async function pick(text: string) {
  await screen.findByText("Orlando");
  await user.upload(
    document.querySelector<HTMLInputElement>("input[type=file]")!,
    new File([text], "books.csv"),
  );
  return screen.findByLabelText("Existing records", undefined, patiently);
}

describe("import and export", () => {
  test("a changed export of a selection, with labels, updates its records and adds no duplicate", async () => {
    const saved: Blob[] = [];
    URL.createObjectURL = (blob) => `blob:${saved.push(blob as Blob)}`;
    URL.revokeObjectURL = () => {};
    vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
    const { stored } = open("/books");
    await screen.findByText("Orlando");
    await user.click(screen.getAllByRole("checkbox")[1]!);
    await user.click(screen.getAllByRole("checkbox")[2]!);
    await click("button", "Export the selection");
    await click("menuitem", "Export to CSV, with names for references");
    await screen.findByText("Exported 2 records");
    const text = await saved[0]!.text();
    expect(text.trim().split(/\r?\n/).slice(1)).toEqual([
      "1,A-1,Orlando,Woolf,2",
      "2,A-2,Villette,Brontë,1",
    ]);

    const chooser = await pick(
      `${text.replace("Woolf,2", "Woolf,7").trim()}\r\n,A-4,Jacob,woolf,\r\n`,
    );
    await user.selectOptions(chooser, within(chooser).getByRole("option", { name: /same ID/i }));
    await screen.findByText("Copies: 2 → 7");
    expect(screen.getByRole("dialog")).toHaveTextContent("1 new 1 changed 1 the same");
    await click("button", "Import 2 rows");
    await screen.findByText("Imported 2 rows");
    expect(await stored()).toEqual([
      { ...seed.books[0], copies: 7 },
      ...seed.books.slice(1),
      { id: 4, isbn: "A-4", title: "Jacob", authorId: 1 },
    ]);
  });

  test("a file with a few columns updates by a natural key, and names each row that it can't use", async () => {
    const { stored } = open("/books");
    const chooser = await pick(
      "isbn,copies,author\nA-3,4,Woolf\nA-1,2,Brontë\nA-3,5,Woolf\nA-2,-1,3\nA-9,1,Woolf\nA-8,1,Eliot\n",
    );
    await user.selectOptions(chooser, within(chooser).getByRole("option", { name: /same ISBN/i }));
    await screen.findByText("1 changed");
    for (const reason of [
      /More than one record matches “Brontë”/,
      /Row 2 has the same key/,
      /^Copies: .*0/,
      /^Title: .*required/,
      /identifier or name Eliot/,
    ]) {
      expect(screen.getByText(reason)).toBeVisible();
    }
    await click("button", "Import 1 row");
    await screen.findByText("Imported 1 row");
    expect(await stored()).toEqual([...seed.books.slice(0, 2), { ...seed.books[2], copies: 4 }]);
  });
});

describe("batch writes", () => {
  async function setCopies() {
    await screen.findByText("Orlando");
    await user.click(screen.getAllByRole("checkbox")[0]!);
    await click("button", "Edit");
    await user.selectOptions(await screen.findByLabelText("Field to change"), "Copies");
    await user.type(within(screen.getByRole("dialog")).getByLabelText("Copies"), "9{Enter}");
  }

  test("a bulk edit is one call where the provider takes batches", async () => {
    const base = memoryProvider(seed);
    const provider = { ...base, update: vi.fn(base.update), updateMany: vi.fn(base.updateMany) };
    const { stored } = open("/books", {}, { provider });
    await setCopies();
    await screen.findByText("Updated 3 records");
    expect([provider.updateMany.mock.calls.length, provider.update.mock.calls.length]).toEqual([
      1, 0,
    ]);
    expect((await stored()).map(({ copies }) => copies)).toEqual([9, 9, 9]);
  });

  const refusing =
    (base: DataProvider): DataProvider["update"] =>
    (resource, id, ...rest) =>
      id === 2
        ? Promise.reject(new ValidationError([{ message: "On loan" }]))
        : base.update(resource, id, ...rest);

  test.each<[string, (base: DataProvider) => Partial<DataProvider>]>([
    [
      "a refused batch is sent one by one",
      (base) => ({
        update: refusing(base),
        updateMany: () => Promise.reject(new ValidationError([])),
      }),
    ],
    [
      "an inherited batch method doesn't go round the app's own update",
      (base) => ({ update: refusing(base) }),
    ],
  ])("%s", async (_, change) => {
    const base = memoryProvider(seed);
    const { stored } = open("/books", {}, { provider: { ...base, ...change(base) } });
    await setCopies();
    await screen.findByText("On loan");
    expect((await stored()).map(({ copies }) => copies)).toEqual([9, 1, 9]);
  });

  test("sending one by one ends when the server can't be reached", async () => {
    const base = memoryProvider(seed);
    const update = vi
      .fn()
      .mockImplementationOnce(base.update)
      .mockRejectedValue(new ProviderError("offline", ""));
    const updateMany = () => Promise.reject(new ValidationError([]));
    const { stored } = open("/books", {}, { provider: { ...base, update, updateMany } });
    await setCopies();
    expect((await screen.findByText("1 failed")).parentElement).toHaveTextContent(
      "Updated 1 record 1 failed 1 was not attempted",
    );
    expect(update).toHaveBeenCalledTimes(2);
    expect(await stored()).toEqual([{ ...seed.books[0], copies: 9 }, ...seed.books.slice(1)]);
  });

  test.each([new ProviderError("timeout", ""), new DOMException("", "TimeoutError")])(
    "a batch whose answer is lost to a $name is not sent again, and is in doubt",
    async (error) => {
      const base = memoryProvider(seed);
      const provider = {
        ...base,
        update: vi.fn(),
        updateMany: () => Promise.reject(error),
      };
      open("/books", {}, { provider });
      await setCopies();
      expect(await screen.findAllByText(/may have been made/)).toHaveLength(3);
      expect(provider.update).not.toHaveBeenCalled();
    },
  );
});
