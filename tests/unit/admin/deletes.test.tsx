import { fireEvent, screen, waitFor, within } from "@testing-library/react";
import { useFlushDeletes } from "formtable/admin";
import { memoryProvider, restProvider } from "formtable/data";
import { expect, test } from "vitest";
import { click, openAdmin, user } from "./openAdmin.js";
import { bookSchema, numberedBooks, unrulyServer } from "./unrulyServer.js";

const resources = [{ name: "books", schema: bookSchema }];
const books = ["Emma", "Flush", "Orlando"].map((title, index) => ({
  id: index + 1,
  title,
  genre: "crime",
}));
const patiently = { timeout: 10_000 };

test("the second click of a double-click doesn't delete the row that has moved up", async () => {
  openAdmin("/books", { provider: memoryProvider({ books }), resources });
  fireEvent.click(await screen.findByRole("button", { name: "Delete Emma" }), { detail: 1 });
  fireEvent.click(screen.getByRole("button", { name: "Delete Flush" }), { detail: 2 });
  expect(screen.getAllByRole("button", { name: "Undo" })).toHaveLength(1);
});

test.each([
  ["a web page", () => new Response("<!doctype html><title>Sign in</title>")],
  ["an empty list", () => Response.json([])],
  ["204 and nothing done", () => new Response(null, { status: 204 })],
  ["404 for a record that it still gives", () => new Response(null, { status: 404 })],
])("a delete that is answered with %s is a failure", async (_, answer) => {
  const server = unrulyServer(books);
  const fetch = async (url: string, init: RequestInit) =>
    init.method === "DELETE" ? answer() : server.fetch(url, init);
  openAdmin("/books", { provider: restProvider("/", { fetch }), resources });
  await click("button", "Delete Emma");
  await click("button", "Dismiss");
  expect(await screen.findByRole("alert", undefined, patiently)).toHaveTextContent(
    /Emma could not be deleted.*didn’t delete/,
  );
  await screen.findByRole("button", { name: "Delete Emma" });
});

test("a record that the server only marks as deleted is no failure", async () => {
  const server = unrulyServer(books, {
    keepsDeleted: true,
    interfere({ method }, rows) {
      if (method === "DELETE") rows[0]!.deleted_at = "2026-01-01";
    },
  });
  const answers: boolean[] = [];
  function SignOut() {
    const flush = useFlushDeletes();
    return <button onClick={async () => answers.push(await flush())}>Sign out</button>;
  }
  openAdmin("/books", { provider: restProvider("/", server), resources, footer: <SignOut /> });
  await click("button", "Delete Emma");
  expect(server.writes()).toEqual([]);
  await click("button", "Sign out");
  await waitFor(() => expect(answers).toEqual([true]));
  expect(server.writes()).toHaveLength(1);
});

test("a delete that fails after the admin has left the page is still reported", async () => {
  const remove = () => Promise.reject(Object.assign(new Error("Expired"), { status: 401 }));
  const { unmount } = openAdmin("/books", {
    provider: { ...memoryProvider({ books }), remove },
    resources,
  });
  await click("button", "Delete Emma");
  unmount();
  expect(await screen.findByRole("alert")).toHaveTextContent(
    /Emma could not be deleted.*aren’t signed in/,
  );
  await click("button", "Dismiss");
  expect(screen.queryByRole("alert")).toBeNull();
});

test("a bulk delete names its records, and marks those that a search has hidden", async () => {
  openAdmin("/books", { provider: memoryProvider({ books }), resources });
  await screen.findByText("Emma");
  await user.click(screen.getAllByRole("checkbox")[1]!);
  await user.type(screen.getByRole("searchbox"), "Orl");
  await waitFor(() => expect(screen.queryByText("Emma")).toBeNull());
  await user.click(screen.getAllByRole("checkbox")[1]!);
  await click("button", "Delete");
  const named = await within(
    await screen.findByRole("dialog", { name: "Delete 2 records?" }),
  ).findAllByRole("listitem");
  expect(named.map(({ textContent }) => textContent.trim())).toEqual([
    "Emma Not on this page",
    "Orlando",
  ]);
});

test("all matching leaves alone what an ignored filter let in, and what has stopped matching", async () => {
  const server = unrulyServer(numberedBooks(60), { ignores: ["title_like"] });
  openAdmin("/books?contains.title=dragon", { provider: restProvider("/", server), resources });
  await screen.findByText("dragon 0");
  await user.click(screen.getAllByRole("checkbox")[0]!);
  await click("button", /Select all 15/);
  await click("button", "Delete");
  await screen.findByRole("dialog", { name: "Delete 15 records?" });
  server.rows[0]!.title = "Emma";
  await click("button", "Delete 15 records");
  await screen.findByText(/no longer matches/, undefined, patiently);
  expect(server.rows).toHaveLength(46);
  expect(server.rows.filter(({ title }) => String(title).includes("dragon"))).toEqual([]);
});

test("when all of a page is waiting to be deleted, the next rows take its place", async () => {
  const paged = [{ ...resources[0]!, defaultQuery: { perPage: 2 } }];
  openAdmin("/books", {
    provider: memoryProvider({ books }),
    resources: paged,
    undoTimeout: 60_000,
  });
  await click("button", "Delete Emma");
  await click("button", "Delete Flush");
  expect(await screen.findByRole("cell", { name: "Orlando" })).toBeVisible();
  expect(screen.queryByText("No records yet")).toBeNull();
});
