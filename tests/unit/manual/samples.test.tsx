import { render, screen, waitFor, within } from "@testing-library/react";
import { afterEach, describe, expect, test, vi } from "vitest";
import { manualPages, samplesOf } from "../../../scripts/manual-samples.ts";
import books from "../../../scripts/pictures/books.ts";
import { click, fill, user } from "../admin/openAdmin.tsx";

const load = async (id: string) => (await import(/* @vite-ignore */ id)).default;

/** Sends the page's requests to a Hono app, with its cookie as a browser would. */
function connect(server) {
  const jar = { cookie: "" };
  vi.stubGlobal("fetch", async (input, { signal: _, ...init }: RequestInit = {}) => {
    const request = new Request(new URL(input, location.href), init);
    request.headers.set("Cookie", jar.cookie);
    const response = await server.fetch(request);
    jar.cookie = response.headers.get("Set-Cookie")?.split(";")[0] ?? jar.cookie;
    return response;
  });
  return jar;
}

async function open(page: string) {
  const App = await load(`/${page}.0.tsx`);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  render(<App />);
  return () => log.mock.lastCall?.[0];
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  history.replaceState(null, "", "/");
});

const apps = manualPages
  .filter((page) => !page.includes("recipes/"))
  .flatMap(samplesOf)
  .filter(({ code }) => code.includes("export default function App"));

test.each(apps)("the sample $id shows its controls or rows", async ({ id }) => {
  connect(books);
  vi.spyOn(console, "table").mockImplementation(() => {});
  const App = await load(id);
  const { container } = render(<App />);
  await waitFor(() => expect(container.querySelector("input, td, nav")).not.toBeNull());
  expect(screen.queryAllByRole("alert").filter((alert) => alert.textContent)).toEqual([]);
});

test("the first app adds a row, clears its form and lists its customers in the admin", async () => {
  await open("README.md");
  await fill(/Work email/, "chen@example.com");
  await click("button", "Submit");
  expect(await screen.findByRole("cell", { name: "chen@example.com" })).toBeVisible();
  await waitFor(() => expect(screen.getByRole("textbox", { name: /Work email/ })).toHaveValue(""));
  expect(await screen.findAllByRole("cell", { name: "ana@example.com" })).toHaveLength(2);
});

describe("recipes", () => {
  test("a field type of your own is edited, shown and searched", async () => {
    await open("docs/recipes/field-type.md");
    await fill(/^Task/, "Plan");
    await user.selectOptions(screen.getByRole("combobox", { name: "Time" }), "2:30");
    await click("button", "Submit");
    expect(await screen.findByRole("row", { name: /Plan 2:30 h/ })).toBeVisible();
    await user.type(screen.getByRole("searchbox"), "1:30");
    await waitFor(() => expect(screen.queryByRole("row", { name: /Plan/ })).toBeNull());
    expect(screen.getByRole("row", { name: /Review 1:30 h/ })).toBeVisible();
  });

  test("a design system's parts show errors, and its text box reads money", async () => {
    const sent = await open("docs/recipes/design-system.md");
    await click("button", "Submit");
    const item = screen.getByRole("textbox", { name: /Item/ });
    await waitFor(() => expect(item).toHaveAccessibleDescription(/required/));
    expect(item).toHaveClass("form-control");
    expect(screen.getByRole("button", { name: "Submit" })).toHaveClass("btn-primary");
    await fill(/Item/, "Desk");
    await fill(/Price/, "1,250.50");
    await click("button", "Submit");
    await waitFor(() => expect(sent()).toEqual({ item: "Desk", price: 1250.5 }));
  });

  test("react-hook-form's hooks watch and set the form", async () => {
    const sent = await open("docs/recipes/react-hook-form.md");
    expect(screen.getByRole("button", { name: "Save" })).toBeDisabled();
    await fill(/Title/, "Good news");
    await click("button", /good-news/);
    await click("button", "Save");
    await waitFor(() => expect(sent()).toEqual({ title: "Good news", slug: "good-news" }));
  });

  test("a table sorts on its server, and recovers from a failure", async () => {
    const server = await load("/docs/recipes/server-table.md.1.tsx");
    connect({ fetch: () => new Response("", { status: 503 }) });
    await open("docs/recipes/server-table.md");
    const retry = await screen.findByRole("button", { name: /again|retry/i });
    connect(server);
    await user.click(retry);
    await screen.findByRole("cell", { name: "A-5" });
    await click("button", "Total");
    await click("button", "Total");
    expect(await screen.findByRole("row", { name: "A-250 €393.50" })).toBeVisible();
  });

  test("an admin signs in, and runs its action after the session was lost", async () => {
    const jar = connect(await load("/docs/recipes/sign-in.md.1.tsx"));
    await open("docs/recipes/sign-in.md");
    async function signIn(password: string) {
      await fill(/^Email/, "ana@example.com");
      await fill(/^Password/, password);
      await user.keyboard("{Enter}");
    }
    await signIn("wrong");
    expect(await screen.findByText("Wrong email or password")).toBeVisible();
    await signIn("secret");

    const row = await screen.findByRole("row", { name: /A-1 Paid/ });
    await user.click(within(row).getByRole("checkbox"));
    await user.click(screen.getAllByRole("button", { name: "Mark as shipped" })[0]);
    const dialog = await screen.findByRole("dialog");
    jar.cookie = "";
    await user.click(within(dialog).getByRole("button", { name: "Mark as shipped" }));
    await signIn("secret");
    expect(
      await screen.findByRole("row", { name: /A-1 Shipped/, hidden: true }),
    ).toBeInTheDocument();
  });

  test("both kinds of UI schema keep their passwords masked", async () => {
    vi.spyOn(console, "log").mockImplementation(() => {});
    await open("docs/recipes/migrating.md");
    expect(screen.getByLabelText("API key")).toHaveAttribute("type", "password");
    expect(screen.getByLabelText("Token")).toHaveAttribute("type", "password");
  });
});
