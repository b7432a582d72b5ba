import { screen, waitFor, within } from "@testing-library/react";
import {
  useAggregate,
  useConfirm,
  useNotify,
  useRecords,
  useWrite,
  type Resource,
} from "formtable/admin";
import { memoryProvider, restProvider } from "formtable/data";
import { beforeEach, describe, expect, test } from "vitest";
import { click, fill, heading, openAdmin, user } from "./openAdmin.js";
import { bookSchema, unrulyServer } from "./unrulyServer.js";

const books = [
  { id: 1, title: "Emma", genre: "crime", copies: 2, inPrint: true },
  { id: 2, title: "Flush", genre: "poetry", copies: 5, inPrint: true },
  { id: 3, title: "Orlando", genre: "crime", copies: 1, inPrint: false },
];
const resource: Resource = { name: "books", schema: bookSchema };
const titles = () =>
  screen.queryAllByRole("cell", { name: /^(Emma|Flush|Orlando)$/ }).map((cell) => cell.textContent);

function open(path: string, more: Partial<Resource>) {
  const provider = memoryProvider({ books });
  return { provider, ...openAdmin(path, { provider, resources: [{ ...resource, ...more }] }) };
}

beforeEach(() => localStorage.clear());

function Stock() {
  const { groups } = useAggregate({ resource: "books", query: { totals: { copies: "sum" } } });
  const { rows } = useRecords({
    resource: "books",
    query: { filters: { copies: { op: "range", max: 1 } } },
  });
  const { update } = useWrite({ resource: "books" });
  const confirm = useConfirm();
  const notify = useNotify();
  async function restock(id: number) {
    if (!(await confirm("Order ten?"))) return;
    await update(id, { copies: 10 });
    notify("Ordered");
  }
  return (
    <>
      <p>{groups?.[0]?.totals.copies} in stock</p>
      {rows.map(({ id, title }) => (
        <button key={Number(id)} onClick={() => restock(Number(id))}>
          Restock {String(title)}
        </button>
      ))}
    </>
  );
}

describe("pages", () => {
  test.each([
    ["its own aggregate", () => memoryProvider({ books })],
    ["a server that has none", () => restProvider("/", unrulyServer(books))],
  ])("a home page reads, asks, writes and follows, with %s", async (_, connect) => {
    openAdmin("/", {
      provider: connect(),
      resources: [resource],
      pages: [{ path: "", label: "Stock", element: <Stock /> }],
    });
    await heading("Stock");
    await screen.findByText("8 in stock");
    await click("button", "Restock Orlando");
    await click("button", "Confirm");
    await screen.findByText("Ordered");
    await screen.findByText("17 in stock");
    await waitFor(() => expect(screen.queryByRole("button", { name: /Restock/ })).toBeNull());
  });

  test("the navigation has groups, and leaves out the pages that a user may not open", async () => {
    const pages = [
      { path: "report", label: "Report", group: "Money", element: <p>Figures</p> },
      { path: "audit", label: "Audit", group: "Money", element: <p>Secrets</p>, when: () => false },
    ];
    openAdmin("/report/2026", {
      provider: memoryProvider(),
      resources: [{ ...resource, group: "Stock" }],
      pages,
    });
    await screen.findByText("Figures");
    const links = within(screen.getByRole("group", { name: "Money" })).getAllByRole("link");
    expect(links.map((link) => [link.textContent, link.getAttribute("aria-current")])).toEqual([
      ["Report", "page"],
    ]);
    expect(within(screen.getByRole("group", { name: "Stock" })).getByRole("link")).toHaveAttribute(
      "href",
      "#/books",
    );
  });

  test("a record's page has the form's tabs and the list's cells", async () => {
    const sections = [
      { title: "Book", fields: ["title", "genre"] },
      { title: "Stock", fields: ["copies", "inPrint"] },
    ];
    open("/books/2", {
      schema: { ...bookSchema, layout: { type: "tabs", sections } },
      table: { cells: { copies: ({ text }) => `${text} left` } },
    });
    expect(await screen.findByText("5 left")).not.toBeVisible();
    await click("tab", "Stock");
    expect(screen.getByText("5 left")).toBeVisible();
  });
});

describe("views", () => {
  const crime = {
    name: "Crime",
    query: { filters: { genre: { op: "anyOf", values: ["crime"] } } },
    layout: { version: 1, columns: [{ key: "copies", hidden: true }] },
  } as const;

  test("a declared view sets the query and the columns, and a saved one comes back after a reload", async () => {
    const { unmount } = open("/books", { views: [crime] });
    await click("button", "Views");
    await click("menuitem", "Crime");
    await waitFor(() => expect(titles()).toEqual(["Emma", "Orlando"]));
    expect(screen.queryByRole("columnheader", { name: /Copies/ })).toBeNull();
    await user.type(screen.getByRole("searchbox"), "orl");
    await waitFor(() => expect(titles()).toEqual(["Orlando"]));
    await click("button", "Views");
    await click("menuitem", "Save this view…");
    await fill(/Name/, "Mine{Enter}");
    await screen.findByRole("button", { name: "View: Mine" });
    unmount();

    open("/books", { views: [crime] });
    await screen.findByRole("columnheader", { name: /Copies/ });
    await click("button", "Views");
    await click("menuitem", "Mine");
    await waitFor(() => expect(titles()).toEqual(["Orlando"]));
    expect(screen.queryByRole("columnheader", { name: /Copies/ })).toBeNull();
  });

  const key = 'formtable:views:["","books",""]';

  test("version 1 of the stored views opens, and one can be deleted", async () => {
    localStorage.setItem(
      key,
      '{"version":1,"views":[{"name":"Few","query":"max.copies=2&sort=-title","layout":{"version":1,"columns":[{"key":"genre","hidden":true}]}},{"name":7}]}',
    );
    open("/books", {});
    await click("button", "Views");
    await click("menuitem", "Few");
    await waitFor(() => expect(titles()).toEqual(["Orlando", "Emma"]));
    expect(screen.queryByRole("columnheader", { name: /Genre/ })).toBeNull();
    await click("button", "View: Few");
    await click("menuitem", "Delete Few");
    await click("button", "Delete");
    await waitFor(() =>
      expect(JSON.parse(localStorage.getItem(key)!)).toEqual({ version: 1, views: [] }),
    );
  });

  test("views of a later version are not written over", async () => {
    localStorage.setItem(key, '{"version":2}');
    open("/books", {});
    await click("button", "Views");
    expect((await screen.findAllByRole("menuitem")).map((item) => item.textContent)).toEqual([
      "All records",
    ]);
  });
});

describe("permanent filters", () => {
  const filters = {
    inPrint: { op: "is", value: true },
    genre: { op: "anyOf", values: ["crime"] },
  } as const;

  test.each([
    ["", ["Emma"]],
    ["?anyOf.genre=poetry&anyOf.genre=crime", ["Emma"]],
    ["?anyOf.genre=poetry", []],
    ["?is.inPrint=false", []],
  ])("can't be widened by %j", async (search, expected) => {
    open(`/books${search}`, { filters });
    await screen.findByText(expected[0] ?? /match/);
    expect(titles()).toEqual(expected);
  });

  test("fill in a new record, also where its form has no such field", async () => {
    const { provider } = open("/books/new", {
      filters: { ...filters, shop: { op: "anyOf", values: [7] } },
    });
    expect(await screen.findByLabelText(/In print/)).toBeChecked();
    await fill(/Title/, "Jacob{Enter}");
    await heading("Jacob");
    expect(await provider.get("books", 4)).toEqual({
      id: 4,
      title: "Jacob",
      inPrint: true,
      genre: "crime",
      shop: 7,
    });
  });
});
