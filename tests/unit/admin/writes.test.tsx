import { screen, waitFor, within } from "@testing-library/react";
import { type Resource } from "formtable/admin";
import { memoryProvider, restProvider, type DataProvider } from "formtable/data";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { click, fill, heading, openAdmin, user } from "./openAdmin.js";
import { bookSchema, numberedBooks, unrulyServer, type Quirks } from "./unrulyServer.js";

function openOn(
  path: string,
  rows: Parameters<typeof unrulyServer>[0],
  quirks: Quirks = {},
  resource: Partial<Resource> = {},
) {
  const server = unrulyServer(rows, quirks);
  const provider = restProvider("/", { fetch: server.fetch });
  const view = openAdmin(path, {
    provider,
    resources: [{ name: "books", schema: bookSchema, ...resource }],
  });
  return { server, ...view };
}

async function bulkEdit(field: string, text: string) {
  await screen.findAllByRole("link", { name: /^Edit / });
  await user.click(screen.getAllByRole("checkbox")[0]!);
  await click("button", "Edit");
  await user.selectOptions(await screen.findByLabelText("Field to change"), field);
  await user.type(within(screen.getByRole("dialog")).getByLabelText(field), text);
  await click("button", /^Update/);
}

describe("a form's save", () => {
  test("sends false for a box that was left unticked", async () => {
    const { server } = openOn("/books/new", [], {
      bend: (record) => ({ inPrint: true, ...record }),
    });
    await fill(/Title/, "Emma{Enter}");
    await heading("Emma");
    expect(server.rows).toMatchObject([{ title: "Emma", inPrint: false }]);
  });

  test("names the fields that the server stored otherwise", async () => {
    openOn("/books/2/edit", numberedBooks(2), { bend: (record) => ({ copies: 0, ...record }) });
    await fill(/Copies/, "");
    await click("button", "Save");
    expect(await screen.findByText(/The server stored another value for: Copies/)).toBeVisible();
  });

  test("clears a field on a server that keeps what a PUT leaves out", async () => {
    const { server } = openOn("/books/2/edit", numberedBooks(2), {
      bend: (record, old) => ({ ...old, ...record }),
    });
    await fill(/Copies/, "");
    await click("button", "Save");
    await screen.findByText(/^Saved [^.]*$/);
    expect(server.rows[1]!.copies).toBeNull();
  });

  test("fills the ids that a write takes from the records that a read gives", async () => {
    const updateSchema = {
      properties: {
        title: { type: "string" },
        tag_ids: { type: "array", items: { type: "integer" } },
      },
    };
    const { server } = openOn(
      "/books/1/edit",
      [{ id: 1, title: "Emma", tags: [{ id: 4 }, { id: 6 }] }],
      {},
      { updateSchema },
    );
    await fill(/Title/, "Flush{Enter}");
    await heading("Flush");
    expect(server.writes()[0]!.body).toMatchObject({ title: "Flush", tag_ids: [4, 6] });
  });

  test.each([
    ["the record", undefined],
    ["the id alone", ({ id }: { id: number }) => ({ id })],
  ])(
    "keeps the server's changes through typing and a second save, when it answers with %s",
    async (_, reply) => {
      const server = unrulyServer([{ id: 1, title: "Emma", genre: "crime" }], {
        reply,
        bend: (record, old) => (old!.title === "Emma" ? { ...record, genre: "poetry" } : record),
      });
      let answer = () => {};
      const held = new Promise<void>((resolve) => (answer = resolve));
      const fetch = async (url: string, init: RequestInit) => {
        if (init.method === "PUT") await held;
        return server.fetch(url, init);
      };
      openAdmin("/books/1/edit", {
        provider: restProvider("/", { fetch }),
        resources: [{ name: "books", schema: bookSchema }],
      });
      await fill(/Title/, "Flush{Enter}");
      await user.type(screen.getByLabelText(/Title/), " II");
      answer();
      await screen.findByText("Saved Flush");
      await click("button", "Save");
      await heading("Flush II");
      expect(server.rows).toEqual([{ id: 1, title: "Flush II", genre: "poetry" }]);
    },
  );

  const odd = {
    id: 1,
    title: "Emma",
    site: "",
    seen: "2026-01-02T03:04:05",
    price: "12.50",
    pages: null,
    state: { value: "new", label: "New" },
  };
  test.each([
    [
      "JSON Schema",
      {
        required: ["pages"],
        properties: {
          title: { type: "string" },
          site: { type: "string", format: "uri" },
          seen: { type: "string", format: "date-time" },
          price: { type: "number" },
          pages: { type: "integer" },
          state: { enum: ["new", "old"] },
        },
      },
      "Flush ",
    ],
    [
      "Zod",
      z.object({
        title: z.string().trim(),
        site: z.url(),
        seen: z.iso.datetime(),
        price: z.number(),
        pages: z.int(),
        state: z.enum(["new", "old"]),
      }),
      "Flush",
    ],
  ])(
    "with %s, only warns of the server's own odd values, and sends them back unchanged",
    async (_, schema, title) => {
      const { server } = openOn("/books/1/edit", [odd], {}, { schema });
      expect(await screen.findByText(/Some stored values don’t fit/)).toHaveTextContent("Price:");
      await fill(/Title/, "Flush {Enter}");
      await heading("Flush");
      expect(server.rows).toEqual([{ ...odd, title }]);
    },
  );

  test("still refuses an odd value that the user typed", async () => {
    const schema = { fields: [{ name: "site", type: "url" }] };
    const { server } = openOn("/books/1/edit", [{ id: 1, site: "nowhere" }], {}, { schema });
    await fill(/Site/, "not a url{Enter}");
    await waitFor(() => expect(screen.getByLabelText(/Site/)).toBeInvalid());
    expect(server.writes()).toEqual([]);
  });

  test("gives back long numbers digit for digit, and posts a reference to one as a number", async () => {
    const stored = '{"id":1,"title":"Emma","serial":9007199254740993,"rate":12345678901.123456789}';
    const sent: unknown[] = [];
    const provider = restProvider("/", {
      async fetch(_, { body }) {
        if (body) sent.push(body);
        return new Response(body ?? stored);
      },
    });
    const schema = {
      fields: [
        { name: "title" },
        { name: "serial", type: "integer" },
        { name: "rate", type: "number" },
      ],
    };
    openAdmin("/books/1/edit", { provider, resources: [{ name: "books", schema }] });
    await fill(/Title/, "Flush{Enter}");
    await waitFor(() => expect(sent).toEqual([stored.replace("Emma", "Flush")]));
    await provider.create("loans", { bookId: "9007199254740993", note: "9007199254740993" });
    expect(sent[1]).toBe('{"bookId":9007199254740993,"note":"9007199254740993"}');
  });
});

describe("copies", () => {
  const schema = {
    fields: [
      { name: "title" },
      {
        name: "lines",
        type: "list",
        of: { type: "object", fields: [{ name: "qty", type: "integer" }] },
      },
      { name: "tags", type: "list", of: { type: "object", fields: [{ name: "name" }] } },
    ],
  };
  const order = {
    id: 1,
    title: "A",
    shelf: "B",
    tags: [{ id: 3, name: "gift" }],
    lines: [{ id: 71, orderId: 1, qty: 2, sku: "x" }],
  };
  const copied = { title: "A", tags: order.tags, lines: [{ qty: 2, sku: "x" }] };

  test("a duplicate's own rows lose their ids, and the records that it refers to keep theirs", async () => {
    const provider = memoryProvider({ orders: [order] });
    openAdmin("/orders/1/duplicate", { provider, resources: [{ name: "orders", schema }] });
    await click("button", "Create");
    await heading("A");
    expect(await provider.get("orders", 2)).toEqual({ id: 2, ...copied });
  });

  test("a deleted record that is saved as a new one keeps its undeclared keys", async () => {
    const provider = memoryProvider({ orders: [order, { id: 2 }] });
    openAdmin("/orders/1/edit", { provider, resources: [{ name: "orders", schema }] });
    await fill(/Title/, "B");
    await provider.remove("orders", 1);
    await click("button", "Save");
    await click("button", "Save as a new record");
    await heading("B");
    expect(await provider.get("orders", 3)).toEqual({ ...copied, id: 3, title: "B", shelf: "B" });
  });
});

describe("bulk edit", () => {
  const rows = [
    { id: 1, title: "Emma", state: "open", note: "a" },
    { id: 2, title: "Flush", state: "closed", note: "b" },
  ];

  test.each([
    [{ readOnlyWhen: "state == 'closed'" }, "Note: It can’t be changed in this record"],
    [{ visibleWhen: "state == 'open'" }, "Note: It doesn’t apply to this record"],
  ])("leaves a field under %j alone", async (hints, reason) => {
    const schema = { fields: [{ name: "title" }, { name: "state" }, { name: "note", ...hints }] };
    const { server } = openOn("/books", rows, {}, { schema });
    await bulkEdit("Note", "new");
    expect(await screen.findByText(reason)).toBeVisible();
    expect(server.rows.map(({ note }) => note)).toEqual(["new", "b"]);
  });

  test("drops the value of a field that the change hides", async () => {
    const schema = {
      fields: [
        { name: "title" },
        { name: "state" },
        { name: "note", visibleWhen: "state == 'open'" },
      ],
    };
    const { server } = openOn("/books", rows.slice(0, 1), {}, { schema });
    await bulkEdit("State", "closed");
    await screen.findByText("Updated 1 record");
    expect(server.rows).toEqual([{ id: 1, title: "Emma", state: "closed" }]);
  });

  test("runs the schema's transforms and the form's checks", async () => {
    const schema = z.object({ title: z.string(), note: z.string().trim() });
    const checks = {
      note: (_, { values }) => (values.title === "Flush" ? "Taken" : undefined),
    };
    const { server } = openOn("/books", rows, {}, { schema, form: { checks } });
    await bulkEdit("Note", "  new ");
    await screen.findByText("Note: Taken");
    expect(server.rows.map(({ note }) => note)).toEqual(["new", "b"]);
  });

  test("waits when the server asks, says so, and finishes", async () => {
    const server = unrulyServer(numberedBooks(6));
    let resumesAt: number | undefined;
    let refusals = 0;
    const fetch = async (url: string, init: RequestInit) => {
      if (init.method === "PUT" && Date.now() < (resumesAt ??= Date.now() + 300)) {
        refusals += 1;
        return new Response("", { status: 429, headers: { "Retry-After": "0.4" } });
      }
      return server.fetch(url, init);
    };
    openAdmin("/books", {
      provider: restProvider("/", { fetch }),
      resources: [{ name: "books", schema: bookSchema }],
    });
    await bulkEdit("Copies", "9");
    await screen.findByText(/has asked for a pause/);
    await screen.findByText("Updated 6 records", undefined, { timeout: 10_000 });
    expect(refusals).toBeLessThanOrEqual(4);
    expect(server.rows.map(({ copies }) => copies)).toEqual([9, 9, 9, 9, 9, 9]);
  });
});

test.each([504, "drop"])(
  "an import whose answer is lost (%s) says that the row may have been created",
  async (failure) => {
    const server = unrulyServer([]);
    const fetch = async (url: string, init: RequestInit) => {
      const response = await server.fetch(url, init);
      if (init.method !== "POST") return response;
      if (failure === "drop") throw new TypeError("fetch failed");
      return new Response("", { status: 504 });
    };
    openAdmin("/books", {
      provider: restProvider("/", { fetch }),
      resources: [{ name: "books", schema: bookSchema }],
    });
    await user.upload(
      document.querySelector<HTMLInputElement>("input[type=file]")!,
      new File(["title\nEmma\n"], "books.csv"),
    );
    await user.click(
      await screen.findByRole("button", { name: "Import 1 row" }, { timeout: 20_000 }),
    );
    expect(await screen.findByText(/may have been created/)).not.toHaveTextContent("Try again");
    expect(server.rows).toHaveLength(1);
  },
);

describe("a new provider", () => {
  const tenants = () =>
    ["Emma", "Flush"].map((title) => unrulyServer([{ id: 1, title, copies: 1 }]));
  const resources = [{ name: "books", schema: bookSchema }];
  const kinds: [string, (server: ReturnType<typeof unrulyServer>) => DataProvider][] = [
    [
      "another URL",
      ({ fetch, rows }) =>
        restProvider(`/?tenant=${String(rows[0]!.title)}`, {
          fetch: (url, init) => fetch(url.replace(/tenant=\w+/, ""), init),
        }),
    ],
    ["the same URL", ({ fetch }) => restProvider("/", { fetch })],
  ];

  test.each(kinds)("with %s shows none of the old rows", async (_, connect) => {
    const [a, b] = tenants();
    const { change } = openAdmin("/books", { provider: connect(a!), resources });
    await screen.findByText("Emma");
    change({ provider: connect(b!) });
    await waitFor(() => expect(screen.queryByText("Emma")).toBeNull());
    await screen.findByText("Flush");
  });

  test.each(kinds)("with %s is sent nothing of an open edit", async (_, connect) => {
    const [a, b] = tenants();
    const { change } = openAdmin("/books/1/edit", { provider: connect(a!), resources });
    await fill(/Copies/, "7");
    change({ provider: connect(b!) });
    await heading("Edit Flush");
    expect(screen.getByLabelText(/Copies/)).toHaveValue("1");
    await click("button", "Save");
    await heading("Flush");
    expect([...a!.writes(), ...b!.writes()]).toEqual([]);
  });

  test("for the same data keeps the edit, though someone else has changed the record", async () => {
    const [a] = tenants();
    const { change } = openAdmin("/books/1/edit", { provider: restProvider("/", a), resources });
    await fill(/Copies/, "7");
    a!.rows[0]!.title = "Orlando";
    change({ provider: restProvider("/", a) });
    await screen.findByText(/Someone else has changed/);
    await click("button", "Save");
    await heading("Orlando");
    expect(a!.rows).toEqual([{ id: 1, title: "Orlando", copies: 7 }]);
  });
});
