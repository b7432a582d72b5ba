import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "@playwright/test";
import postcss from "postcss";
import { compile } from "tailwindcss";
import tailwind3 from "tailwindcss3";

const read = (file: string) => readFileSync(createRequire(import.meta.url).resolve(file), "utf8");

const utilities = ["border", "rounded-none", "p-8"];

export async function tailwind3Css(source = "@tailwind base; @tailwind utilities;") {
  const plugin = tailwind3({ content: [{ raw: utilities.join(" ") }] });
  return (await postcss([plugin]).process(source, { from: undefined })).css;
}

export async function tailwind4Css() {
  return (await compile(read("tailwindcss/index.css"))).build(utilities);
}

export interface Host {
  name: string;
  css: string;
  /** Where its sheet stands in relation to formtable's. */
  place: "before" | "after";
  /** Attributes of the root element that turn it dark, where the system's setting doesn't. */
  dark?: Record<string, string>;
}

const viteTemplate = "node_modules/create-vite/template-react-ts/src/index.css";

/** What these packages give an app, as they come. */
export const hosts: Host[] = [
  { name: "Tailwind 3", css: await tailwind3Css(), place: "after", dark: { class: "dark" } },
  { name: "Tailwind 4 first", css: await tailwind4Css(), place: "before", dark: { class: "dark" } },
  { name: "Tailwind 4 last", css: await tailwind4Css(), place: "after", dark: { class: "dark" } },
  {
    name: "normalize.css",
    css: read("normalize.css"),
    place: "after",
    dark: { "data-ft-theme": "dark" },
  },
  {
    name: "Bootstrap",
    css: read("bootstrap/dist/css/bootstrap.css"),
    place: "after",
    dark: { "data-bs-theme": "dark" },
  },
  { name: "Vite's template", css: readFileSync(viteTemplate, "utf8"), place: "after" },
];

let sheetCount = 0;

/** Links a sheet, as the page's policy demands, and returns the function that takes it away. */
export async function addSheet(page: Page, css: string, place: Host["place"] = "after") {
  const href = `/host-${sheetCount++}.css`;
  await page.route(`**${href}`, (route) => route.fulfill({ contentType: "text/css", body: css }));
  const link = await page.evaluateHandle(
    async (given) => {
      const element = document.createElement("link");
      Object.assign(element, { rel: "stylesheet", href: given.href });
      document.head[given.place === "before" ? "prepend" : "append"](element);
      await new Promise((resolve) => element.addEventListener("load", resolve));
      return element;
    },
    { href, place },
  );
  return () => link.evaluate((element) => element.remove());
}
