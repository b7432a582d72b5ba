import type { Page } from "@playwright/test";
import { resolve } from "node:path";

export interface Picture {
  page: string;
  /** The picture of which of the page's samples it is. @default 0 */
  sample?: number;
  /** A module whose default export, a Hono app, answers the sample's requests. */
  server?: string;
  /** Of the window, for an admin or a popup. Any other picture is as tall as its sample. */
  height?: number;
  /** @default 760 */
  width?: number;
  /** What the user does first. */
  act?: (page: Page) => Promise<unknown>;
}

const books = resolve("scripts/pictures/books.ts");
const click = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole("button", { name }).first().click();

/** By the picture's name in `docs/images`. */
export const pictures: Record<string, Picture> = {
  "first-app": { page: "README.md", width: 1000 },
  forms: { page: "docs/forms.md", act: (page) => click(page, "Save") },
  schemas: { page: "docs/schemas.md" },
  "field-types": { page: "docs/field-types.md" },
  expressions: { page: "docs/expressions.md" },
  tables: { page: "docs/tables.md", width: 900 },
  grouping: { page: "docs/tables.md", sample: 2, width: 900 },
  csv: { page: "docs/csv.md" },
  admin: { page: "docs/admin.md", width: 1040, height: 380 },
  "back-office": {
    page: "docs/back-office.md",
    width: 1040,
    height: 420,
    async act(page) {
      await page.getByRole("link", { name: "Orders" }).click();
      await page.getByRole("row", { name: /A-1/ }).getByRole("checkbox").check();
    },
  },
  providers: { page: "docs/providers.md", server: books, width: 1040, height: 400 },
  openapi: { page: "docs/openapi.md", server: books, width: 1040, height: 400 },
  "design-systems": { page: "docs/design-systems.md" },
  "theming-and-languages": { page: "docs/theming-and-languages.md" },
  components: {
    page: "docs/components.md",
    width: 480,
    height: 520,
    act: (page) => click(page, "Calendar"),
  },
  "field-type": { page: "docs/recipes/field-type.md" },
  "design-system": { page: "docs/recipes/design-system.md" },
  "react-hook-form": {
    page: "docs/recipes/react-hook-form.md",
    act: (page) => click(page, /Use/),
  },
  "server-table": {
    page: "docs/recipes/server-table.md",
    server: "/docs/recipes/server-table.md.1.tsx",
  },
  "sign-in": {
    page: "docs/recipes/sign-in.md",
    server: "/docs/recipes/sign-in.md.1.tsx",
    height: 460,
  },
  migrating: { page: "docs/recipes/migrating.md" },
};
