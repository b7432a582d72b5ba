import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaAdmin } from "formtable/admin";
import { expect, test } from "vitest";
import { api, array, connect, gives, integer, mapped, object, takes, text } from "./documents.js";

const tag = object({ id: integer, name: text });
const book = object({ id: integer, name: text, pages: integer, tags: array(tag) });
const written = object({ name: text, pages: integer, tag_ids: array(integer) });
const stored = { id: 1, name: "Emma", pages: 9, tags: [{ id: 4, name: "Classic" }] };

function edit(method: "put" | "patch") {
  const document = api({
    "/books": { get: gives(array(book)) },
    "/books/{id}": { get: gives(book), [method]: takes(written) },
    "/tags": { get: gives(array(tag)) },
  });
  const { provider, sent } = connect(document, ({ pathname }, verb) => {
    if (pathname === "/tags") return stored.tags;
    return verb === "GET" ? stored : { ...stored, name: "Emma 2" };
  });
  const router = { path: "/books/1/edit", navigate() {} };
  render(
    <SchemaAdmin router={router} resources={mapped(document).resources} provider={provider} />,
  );
  return () => sent.filter((line) => !line.startsWith("GET"));
}

test("renaming a record keeps its tags, which its form shows", async () => {
  const writes = edit("put");
  await userEvent.type(await screen.findByRole("textbox", { name: /Name/ }), " 2");
  expect(await screen.findByText("Classic")).toBeVisible();
  await userEvent.click(screen.getByRole("button", { name: "Save" }));
  await waitFor(() =>
    expect(writes()).toEqual(['PUT /books/1 {"name":"Emma 2","pages":9,"tag_ids":[4]}']),
  );
});

test("a number that the server can't store empty is refused on its field", async () => {
  const writes = edit("patch");
  const pages = await screen.findByLabelText(/Pages/);
  await userEvent.clear(pages);
  await userEvent.click(screen.getByRole("button", { name: "Save" }));
  await waitFor(() => expect(pages).toHaveAccessibleDescription(/The server needs a value here/));
  expect(writes()).toEqual([]);
});
