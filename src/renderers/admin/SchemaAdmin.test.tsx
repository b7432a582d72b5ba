import { act, render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { ConflictError, memoryProvider, ProviderError, ValidationError } from "../../data/index.js";
import { FormtableProvider, SchemaForm } from "../../index.js";
import {
  AdminProvider,
  SchemaAdmin,
  useEdit,
  useList,
  type Resource,
  type SchemaAdminProps,
} from "./index.js";

const authors: Resource = {
  name: "authors",
  schema: { fields: [{ name: "name", required: true }] },
};
const books: Resource = {
  name: "books",
  schema: {
    fields: [
      { name: "title", required: true },
      { name: "authorId", label: "Author", type: "reference", resource: "authors" },
      { name: "copies", type: "integer" },
      { name: "price", type: "number" },
      { name: "worth", type: "number", computed: "copies * price" },
      { name: "code", type: "password" },
    ],
  },
};
const seed = {
  authors: [
    { id: 1, name: "Woolf" },
    { id: 2, name: "Austen" },
  ],
  books: [
    {
      id: 1,
      title: "Orlando",
      authorId: 1,
      copies: 2,
      price: 5,
      worth: 10,
      code: "s3cret",
      shelf: "B",
    },
    { id: 2, title: "Emma", authorId: 2 },
    { id: 3, title: "Flush", authorId: 1 },
  ],
};

const user = userEvent.setup();
const click = async (role: string, name: string | RegExp) =>
  user.click(await screen.findByRole(role, { name }));
const title = (name: string) => screen.findByRole("heading", { level: 1, name });
const titles = () =>
  screen.queryAllByRole("cell", { name: /^(Orlando|Emma|Flush)$/ }).map((cell) => cell.textContent);

async function fill(label: RegExp, text: string) {
  const input = await screen.findByLabelText(label, { selector: "input" });
  await user.clear(input);
  await user.type(input, text);
}

function open(path: string, props: Partial<SchemaAdminProps> = {}) {
  window.history.replaceState(null, "", `#${path}`);
  const provider = props.provider ?? memoryProvider(seed);
  const view = render(<SchemaAdmin resources={[books, authors]} {...props} provider={provider} />, {
    wrapper: StrictMode,
  });
  return { provider, ...view };
}

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  const { calls } = vi.mocked(console.error).mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

describe("lists", () => {
  test("references are links, read in one batch", async () => {
    const provider = memoryProvider(seed);
    const getMany = vi.spyOn(provider, "getMany");
    open("/books", { provider });
    expect(await screen.findByRole("link", { name: "Austen" })).toHaveAttribute(
      "href",
      "#/authors/2",
    );
    expect(getMany.mock.calls.map(([resource, ids]) => [resource, ids])).toEqual([
      ["authors", [1, 2]],
    ]);
  });

  test("a local provider sorts and searches references by their labels", async () => {
    const { unmount } = open("/books?sort=authorId");
    await waitFor(() => expect(titles()).toEqual(["Emma", "Orlando", "Flush"]));
    unmount();
    open("/books?search=woolf");
    await waitFor(() => expect(titles()).toEqual(["Orlando", "Flush"]));
  });

  test("the usual order can be turned off, and a page past the end leads to the last", async () => {
    const resources = [
      { ...books, defaultQuery: { perPage: 2, sort: [{ columnKey: "title", ascending: false }] } },
      authors,
    ];
    open("/books?page=9", { resources });
    await waitFor(() => expect(titles()).toEqual(["Emma"]));
    expect(window.location.hash).toBe("#/books?page=2");
    await click("button", "Title");
    await waitFor(() => expect(titles()).toEqual(["Orlando", "Emma"]));
  });

  test("a refused delete brings the row back and says why", async () => {
    const remove = vi.fn(() =>
      Promise.reject(new ProviderError("server", "", { detail: "It is on loan" })),
    );
    open("/books", { provider: { ...memoryProvider(seed), remove } });
    await click("button", "Delete Emma");
    await click("button", "Dismiss");
    expect(await screen.findByRole("alert")).toHaveTextContent(
      /Emma could not be deleted.*It is on loan/,
    );
    expect(remove).toHaveBeenCalledTimes(1);
    await waitFor(() => expect(titles()).toContain("Emma"));
  });

  test("a waiting delete is sent when the admin is taken off the page", async () => {
    const { provider, unmount } = open("/books");
    await click("button", "Delete Emma");
    expect((await provider.list("books", {})).total).toBe(3);
    unmount();
    expect((await provider.list("books", {})).total).toBe(2);
  });

  test.each([
    [{ status: 403 }, "Ask an administrator"],
    [{ status: 401 }, "Sign in again"],
    [{ status: 404, message: "GET /books was answered with 404" }, "GET /books"],
  ])("a list that fails with %j says what to do", async (fields, advice) => {
    const list = () => Promise.reject(Object.assign(new Error(), fields));
    open("/books", { provider: { ...memoryProvider(), list } });
    expect(await screen.findByRole("alert")).toHaveTextContent(advice);
  });

  test("an empty list, an unknown page and a broken schema each explain themselves", async () => {
    const broken = { name: "broken", schema: { fields: [{ name: "a", type: "emial" }] } };
    open("/nothing", { provider: memoryProvider(), resources: [authors, broken] });
    await click("link", "Go to the start");
    expect(
      await screen.findByText("Create the first one, or import a CSV or Excel file."),
    ).toBeVisible();
    await click("link", "Broken");
    expect(screen.getByRole("alert")).toHaveTextContent('Did you mean "email"?');
  });
});

describe("records", () => {
  test("a record shows those that refer to it, and never a secret", async () => {
    open("/authors/1");
    await waitFor(() => expect(titles()).toEqual(["Orlando", "Flush"]));
    await click("link", "Open Orlando");
    await screen.findByText("Worth");
    expect(document.body.innerHTML).not.toContain("s3cret");
  });

  test("a duplicate has neither the id, the secrets nor the undeclared keys", async () => {
    const { provider } = open("/books/1/duplicate");
    await fill(/Title/, "Orlando II");
    await click("button", "Create");
    await title("Orlando II");
    expect(await provider.get("books", 4)).toEqual({
      id: 4,
      title: "Orlando II",
      authorId: 1,
      copies: 2,
      price: 5,
      worth: 10,
    });
  });

  test("changes to the two inputs of a computed field merge, and undeclared keys stay", async () => {
    const { provider } = open("/books/1/edit");
    await fill(/Copies/, "3");
    const before = await provider.get("books", 1);
    await provider.update("books", 1, { ...before, price: 7, worth: 14, shelf: "C" }, before);
    await click("button", "Save");
    await title("Orlando");
    expect(await provider.get("books", 1)).toEqual({
      ...before,
      copies: 3,
      price: 7,
      worth: 21,
      shelf: "C",
    });
  });

  test("a clash that is put off is asked about again, and nothing is written meanwhile", async () => {
    const { provider } = open("/books/2/edit");
    await fill(/Title/, "Mine");
    await provider.update("books", 2, { id: 2, title: "Theirs" }, await provider.get("books", 2));
    await click("button", "Save");
    await click("button", "Keep editing");
    await click("button", "Save");
    await screen.findByRole("radio", { name: "Theirs Theirs" });
    expect(await provider.get("books", 2)).toEqual({ id: 2, title: "Theirs" });
    await click("button", "Save with these values");
    await title("Mine");
    expect(await provider.get("books", 2)).toEqual({ id: 2, title: "Mine" });
  });

  test("a conflict that is not about versions is shown, and not sent again", async () => {
    const update = vi.fn(() =>
      Promise.reject(new ConflictError("", { detail: "That title is taken" })),
    );
    open("/books/2/edit", { provider: { ...memoryProvider(seed), update } });
    await fill(/Title/, "Orlando");
    await click("button", "Save");
    expect(await screen.findByText(/That title is taken/)).toBeVisible();
    expect(update).toHaveBeenCalledTimes(1);
  });

  test("a Zod schema with a required id still refines and transforms a new record", async () => {
    const schema = z
      .strictObject({
        id: z.uuid(),
        createdAt: z.iso.datetime().meta({ readOnly: true }),
        code: z.string().toUpperCase(),
        low: z.number(),
        high: z.number(),
      })
      .refine(({ low, high }) => low <= high, { path: ["high"], message: "Too low" });
    const { provider } = open("/ranges/new", {
      resources: [{ name: "ranges", schema, versionField: "revision" }],
    });
    await fill(/Code/, "abc");
    expect(screen.getAllByLabelText(/./, { selector: "input" })).toHaveLength(3);
    await fill(/Low/, "5");
    await fill(/High/, "1");
    await click("button", "Create");
    await waitFor(() =>
      expect(screen.getByLabelText(/High/)).toHaveAccessibleDescription(/Too low/),
    );
    await fill(/High/, "9");
    await click("button", "Create");
    await click("link", "Edit");
    await fill(/Code/, "xyz");
    await click("button", "Save");
    await title("XYZ");
    expect((await provider.list("ranges", {})).rows).toEqual([
      { id: expect.stringMatching(/^[\da-f-]{36}$/), revision: 2, code: "XYZ", low: 5, high: 9 },
    ]);
  });

  test("a natural key is typed once, can't be taken twice, and can't be edited", async () => {
    const parts = {
      name: "parts",
      identifier: "sku",
      schema: { fields: [{ name: "sku", required: true }] },
    };
    open("/parts/new", {
      resources: [parts],
      provider: memoryProvider({ parts: [{ sku: "A/1" }] }),
    });
    await fill(/SKU/, "A/1");
    await click("button", "Create");
    await waitFor(() =>
      expect(screen.getByLabelText(/SKU/)).toHaveAccessibleDescription(/already has/),
    );
    await fill(/SKU/, "new");
    await click("button", "Create");
    await click("link", "Edit");
    expect(await screen.findByDisplayValue("new")).toHaveAttribute("readonly");
  });

  test("a nested resource is listed on its parent, and each call is told the parent's id", async () => {
    const provider = memoryProvider(seed);
    const create = vi.spyOn(provider, "create");
    const reviews = { name: "reviews", parent: "books", schema: { fields: [{ name: "text" }] } };
    open("/books/2", { provider, resources: [books, authors, reviews] });
    await click("link", "New review");
    expect(
      within(screen.getByRole("navigation", { name: "Resources" })).queryByText("Reviews"),
    ).toBeNull();
    await fill(/Text/, "Witty");
    await click("button", "Create");
    await title("Witty");
    expect(create).toHaveBeenCalledWith(
      "reviews",
      { text: "Witty" },
      expect.objectContaining({ parentId: "2" }),
    );
    expect(await screen.findByRole("link", { name: "Emma" })).toHaveAttribute("href", "#/books/2");
  });

  test("a resource two levels down is reached through both records, and told both ids", async () => {
    const provider = memoryProvider({ ...seed, reviews: [{ id: 5, text: "Witty" }] });
    const create = vi.spyOn(provider, "create");
    const schema = { fields: [{ name: "text" }] };
    const reviews = { name: "reviews", parent: "books", schema };
    const notes = { name: "notes", parent: "reviews", schema };
    open("/reviews:2/5", { provider, resources: [books, authors, reviews, notes] });
    await click("link", "New note");
    await fill(/Text/, "Agreed");
    await click("button", "Create");
    await title("Agreed");
    expect(create).toHaveBeenCalledWith(
      "notes",
      { text: "Agreed" },
      expect.objectContaining({ ancestorIds: ["2"], parentId: "5" }),
    );
    expect(await screen.findByRole("link", { name: "Emma" })).toHaveAttribute("href", "#/books/2");
    expect(await screen.findByRole("link", { name: "Witty" })).toHaveAttribute(
      "href",
      "#/reviews:2/5",
    );
    expect(screen.getByRole("link", { name: "Notes" })).toHaveAttribute("href", "#/notes:2:5");
    const sidebar = within(screen.getByRole("navigation", { name: "Resources" }));
    expect(sidebar.getByRole("link", { name: "Books" })).toHaveAttribute("aria-current", "page");
  });

  test("a resource with no list is opened by its id", async () => {
    open("/", { resources: [{ ...authors, actions: ["show"] }] });
    await user.type(screen.getByRole("textbox"), "2{Enter}");
    await title("Austen");
    expect(screen.queryByRole("link", { name: "Edit" })).toBeNull();
  });
});

describe("can", () => {
  const can: SchemaAdminProps["can"] = (action, record, resource) => {
    if (resource === "authors" || action === "create") return false;
    return (action !== "edit" && action !== "delete") || record!.authorId === 1;
  };

  test("hides what isn't allowed, and a bulk delete leaves those records out", async () => {
    const { provider } = open("/books", { can });
    await screen.findByRole("link", { name: "Edit Orlando" });
    for (const name of ["Authors", "New book", "Edit Emma", "Woolf"]) {
      expect(screen.queryByRole("link", { name })).toBeNull();
    }
    expect(screen.queryByRole("button", { name: /^(Import|Delete Emma)$/ })).toBeNull();
    await user.click(screen.getAllByRole("checkbox")[0]!);
    await click("button", "Delete");
    await screen.findByText(/1 selected record is left out/);
    await click("button", "Delete 2 records");
    await screen.findByText("Deleted 2 records");
    expect((await provider.list("books", {})).rows).toMatchObject([{ title: "Emma" }]);
  });

  test.each(["/books/2/edit", "/books/new", "/authors", "/authors/1"])(
    "refuses the address %s",
    async (path) => {
      open(path, { can });
      expect(await screen.findByRole("alert")).toHaveTextContent("You don’t have permission");
      expect(screen.queryByRole("textbox")).toBeNull();
    },
  );
});

describe("hosts", () => {
  test("with a host's router and inline props, a render loses neither typing nor data", async () => {
    const onDirtyChange = vi.fn();
    function Host() {
      const [path, setPath] = useState("/admin/authors/1/edit");
      return (
        <>
          <button onClick={() => setPath("/admin/authors")}>Back</button>
          <output>{path}</output>
          <SchemaAdmin
            basePath="/admin"
            router={{ path, navigate: (to) => setPath(to) }}
            resources={[{ name: "authors", schema: z.object({ name: z.string() }) }]}
            provider={memoryProvider(structuredClone(seed))}
            onDirtyChange={onDirtyChange}
          />
        </>
      );
    }
    render(<Host />, { wrapper: StrictMode });
    await fill(/Name/, "Brontë");
    await click("button", "Back");
    await click("button", "Keep editing");
    expect(screen.getByText("/admin/authors/1/edit")).toBeVisible();
    await click("button", "Save");
    await title("Brontë");
    await click("button", "Back");
    expect(await screen.findByRole("link", { name: "Open Brontë" })).toHaveAttribute(
      "href",
      "/admin/authors/1",
    );
    expect(onDirtyChange.mock.calls).toEqual([[true], [false]]);
  });

  test("the memory router leaves the address alone, and texts can be replaced", async () => {
    window.history.replaceState(null, "", "#share");
    render(
      <FormtableProvider
        messages={{ admin: { duplicate: "Kopieren" } }}
        translate={(text) => text.replace("Authors", "Autoren")}
      >
        <SchemaAdmin router="memory" resources={[authors]} provider={memoryProvider(seed)} />
      </FormtableProvider>,
    );
    await title("Autoren");
    await click("link", "Open Woolf");
    await screen.findByRole("link", { name: "Kopieren" });
    expect(window.location.hash).toBe("#share");
  });

  test("a screen can be replaced by one made of its hook", async () => {
    function Cards({ resource }: { resource: string }) {
      return (
        <p>
          {useList({ resource })
            .rows.map((row) => row.name)
            .join(" and ")}
        </p>
      );
    }
    open("/authors?sort=name", { resources: [{ ...authors, screens: { list: Cards } }] });
    expect(await screen.findByText("Austen and Woolf")).toBeVisible();
  });

  test("a hook works alone, and a server's error lands on its field", async () => {
    const provider = memoryProvider(seed);
    vi.spyOn(provider, "update").mockRejectedValueOnce(
      new ValidationError([{ name: "name", message: "Taken" }]),
    );
    const onSaved = vi.fn();
    function Editor() {
      const { formProps } = useEdit({ resource: "authors", id: 1, onSaved });
      return formProps && <SchemaForm {...formProps} />;
    }
    render(
      <AdminProvider router="memory" resources={[authors]} provider={provider}>
        <Editor />
      </AdminProvider>,
    );
    await fill(/Name/, "Austen{Enter}");
    await waitFor(() => expect(screen.getByLabelText(/Name/)).toHaveAccessibleDescription(/Taken/));
    await fill(/Name/, "Eliot{Enter}");
    await waitFor(() => expect(onSaved).toHaveBeenCalledWith({ id: 1, name: "Eliot" }));
  });

  test("a page rendered on a server hydrates, and then follows the hash", async () => {
    const app = <SchemaAdmin resources={[books, authors]} provider={memoryProvider(seed)} />;
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(app);
    window.history.replaceState(null, "", "#/authors/2");
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    await title("Austen");
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
    container.remove();
  });
});
