import { screen, waitFor, within } from "@testing-library/react";
import type { SchemaAdminProps } from "formtable/admin";
import { restProvider } from "formtable/data";
import { expect, test } from "vitest";
import { click, fill, heading, openAdmin, user } from "./openAdmin.js";
import { bookSchema, unrulyServer } from "./unrulyServer.js";

const books = [
  { id: 1, title: "Emma", genre: "crime", copies: 2 },
  { id: 2, title: "Flush", genre: "poetry", copies: 5 },
];

function openGuarded(
  path: string,
  email?: string,
  props: Partial<SchemaAdminProps> = {},
  refusal = 401,
) {
  const server = unrulyServer(books);
  const session = { email, log: [] as string[] };
  const provider = restProvider("/", {
    async fetch(url, init) {
      session.log.push(`${init.method} as ${session.email}`);
      return session.email ? server.fetch(url, init) : new Response("", { status: refusal });
    },
  });
  const auth = {
    getUser: async () => (session.email ? { email: session.email } : null),
    async signIn(values) {
      if (values.password !== "secret") throw new Error("Wrong password");
      session.email = values.email;
    },
    async signOut() {
      session.email = undefined;
    },
  };
  openAdmin(path, { provider, auth, resources: [{ name: "books", schema: bookSchema }], ...props });
  return { server, session };
}

async function signIn(email: string, password = "secret") {
  await fill(/Email/, email);
  await fill(/^Password/, `${password}{Enter}`);
}

test("nothing is read before sign-in, which leads to the link that was opened", async () => {
  const { session } = openGuarded("/books/2");
  await signIn("a@example.com", "guess");
  expect(await screen.findByText("Wrong password")).toBeVisible();
  expect(session.log).toEqual([]);
  await fill(/^Password/, "secret{Enter}");
  await heading("Flush");
  expect(screen.getByRole("button", { name: "a@example.com" })).toBeVisible();
});

test.each([401, 403])(
  "a save that meets a %i of an ended session is sent again after sign-in",
  async (status) => {
    const { server, session } = openGuarded("/books/1/edit", "a@example.com", {}, status);
    await fill(/Title/, "Orlando");
    session.email = undefined;
    await click("button", "Save");
    await screen.findByRole("dialog", { name: "Your session has ended" });
    await signIn("a@example.com");
    await heading("Orlando");
    expect(server.writes()).toHaveLength(1);
  },
);

test("declining to sign in keeps the edit, and another user gets none of it", async () => {
  const { server, session } = openGuarded("/books/1/edit", "a@example.com");
  await fill(/Title/, "Orlando");
  session.email = undefined;
  await click("button", "Save");
  await user.click(
    within(await screen.findByRole("dialog")).getByRole("button", { name: "Cancel" }),
  );
  expect(await screen.findByText(/Try again to sign in/)).toBeVisible();
  expect(screen.getByLabelText(/Title/)).toHaveValue("Orlando");
  await click("button", "Save");
  await signIn("b@example.com");
  await screen.findByRole("button", { name: "b@example.com" });
  await waitFor(() => expect(screen.getByLabelText(/Title/)).toHaveValue("Emma"));
  expect(server.writes()).toEqual([]);
});

test("the heading has the focus after sign-in", async () => {
  openGuarded("/books");
  await signIn("a@example.com");
  await screen.findByText("Emma");
  expect(screen.getByRole("heading", { level: 1 })).toHaveFocus();
});

test("a limit on attempts is told in the server's words", async () => {
  const refusal = Object.assign(new Error("Locked for an hour"), { status: 429 });
  const auth = { getUser: () => null, signIn: () => Promise.reject(refusal), signOut() {} };
  openGuarded("/books", undefined, { auth });
  await signIn("a@example.com");
  expect(await screen.findByText("Locked for an hour")).toBeVisible();
});

test("declining to sign in during a job shows its report, and the list is read once that is closed", async () => {
  const { session } = openGuarded("/books", "a@example.com");
  await screen.findByText("Emma");
  await user.click(screen.getAllByRole("checkbox")[0]!);
  await click("button", "Delete");
  const confirm = await screen.findByRole("button", { name: "Delete 2 records" });
  Object.assign(session, { email: undefined, log: [] });
  await user.click(confirm);
  const asking = { name: "Your session has ended" };
  await user.click(
    within(await screen.findByRole("dialog", asking)).getByRole("button", { name: "Cancel" }),
  );
  await screen.findByText("2 failed");
  expect(session.log).toEqual(["DELETE as undefined", "DELETE as undefined"]);
  await user.click(screen.getByText("Close"));
  expect(await screen.findByRole("dialog", asking)).toBeVisible();
});

test("signing out sends a waiting delete first, and leaves nothing on show", async () => {
  const { server, session } = openGuarded("/books", "a@example.com", { undoTimeout: 60_000 });
  await click("button", "Delete Emma");
  await click("button", "a@example.com");
  await click("menuitem", "Sign out");
  await heading("Sign in");
  expect(server.rows).toEqual([books[1]]);
  expect(session.log.filter((line) => line.endsWith("undefined"))).toEqual([]);
  expect(screen.queryByText("Flush")).toBeNull();
});

test("signing out asks about unsaved changes", async () => {
  const { session } = openGuarded("/books/1/edit", "a@example.com");
  await fill(/Title/, "Orlando");
  await click("button", "a@example.com");
  await click("menuitem", "Sign out");
  await click("button", "Cancel");
  expect(session.email).toBe("a@example.com");
  expect(screen.getByLabelText(/Title/)).toHaveValue("Orlando");
});

const can: SchemaAdminProps["can"] = (action, record, _, who, field) => {
  if (who?.email === "boss@example.com") return true;
  if (field === "copies") return false;
  return field !== "genre" || action !== "edit";
};

test("can is told the user, and hides or locks single fields without losing their values", async () => {
  const { server } = openGuarded("/books", "clerk@example.com", { can });
  await screen.findByText("Emma");
  expect(screen.queryByRole("columnheader", { name: /Copies/ })).toBeNull();
  await click("link", "Edit Emma");
  await fill(/Title/, "Orlando");
  expect(screen.queryByLabelText(/Copies/)).toBeNull();
  await user.selectOptions(screen.getByLabelText(/Genre/), "travel").catch(() => {});
  await click("button", "Save");
  await heading("Orlando");
  expect(screen.queryByText("Copies")).toBeNull();
  expect(server.rows[0]).toEqual({ ...books[0], title: "Orlando" });
});

test("a field that is hidden in one record shows in the others", async () => {
  openGuarded("/books", "clerk@example.com", {
    can: (action, record, _, __, field) =>
      !(action === "show" && field === "copies" && record?.id === 1),
  });
  expect(await screen.findByRole("row", { name: /Emma/ })).toHaveTextContent("Hidden");
  expect(screen.getByRole("row", { name: /Flush/ })).toHaveTextContent("5");
});
