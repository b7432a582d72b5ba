import { render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef } from "react";
import { createPortal } from "react-dom";
import { expect, test } from "vitest";
import { memoryProvider } from "../../data/index.js";
import { FormtableProvider } from "../../index.js";
import { AdminLink, AdminProvider, SchemaAdmin } from "./index.js";

const resources = [{ name: "books", schema: { fields: [{ name: "title", required: true }] } }];
const user = userEvent.setup();

const components = {
  Dialog: ({ open, title, children, actions }) =>
    open &&
    createPortal(
      <section aria-label={title}>
        {children}
        {actions}
      </section>,
      document.body,
    ),
  Toast: ({ children, actions }) =>
    createPortal(
      <aside>
        {children}
        {actions}
      </aside>,
      document.body,
    ),
  Badge: ({ children }) => <mark>{children}</mark>,
};

function open() {
  const provider = memoryProvider({ books: [{ id: 1, title: "Emma" }] });
  render(
    <FormtableProvider components={components}>
      <SchemaAdmin router="memory" resources={resources} provider={provider} />
    </FormtableProvider>,
  );
}

test("a file is imported through an app's own dialog, badge and toast", async () => {
  open();
  const file = new File(["Title\nFlush"], "books.csv", { type: "text/csv" });
  await user.upload(await screen.findByLabelText("Import from CSV or Excel"), file);
  const dialog = within(await screen.findByRole("region", { name: /books\.csv/ }));
  expect((await dialog.findByText(/1 row/, { selector: "mark" })).className).toBe("");
  await user.click(dialog.getByRole("button", { name: "Import 1 row" }));
  expect((await screen.findByRole("complementary")).textContent).toMatch(/^Imported 1/);
  await screen.findByRole("cell", { name: "Flush" });
});

test("a toast in a portal undoes a delete", async () => {
  open();
  await user.click(await screen.findByRole("button", { name: "Delete Emma" }));
  await waitFor(() => expect(screen.queryByRole("cell", { name: "Emma" })).toBeNull());
  await user.click(within(screen.getByRole("complementary")).getByRole("button", { name: "Undo" }));
  await screen.findByRole("cell", { name: "Emma" });
});

test("a link with a class is styled by that alone, and forwards its ref", () => {
  const ref = createRef<HTMLAnchorElement>();
  render(
    <AdminProvider router="memory" resources={resources} provider={memoryProvider({})}>
      <AdminLink to="/books">Usual</AdminLink>
      <AdminLink to="/books" className="mine" ref={ref}>
        Own
      </AdminLink>
    </AdminProvider>,
  );
  expect(screen.getByRole("link", { name: "Usual" }).className).toBe("ft-link");
  expect(ref.current.className).toBe("mine");
});
