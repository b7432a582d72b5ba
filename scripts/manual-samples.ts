import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";

/** The pages that are written by hand. */
export const manualPages = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .map((name) => `docs/${name.replaceAll("\\", "/")}`)
    .filter((page) => page.endsWith(".md") && !page.startsWith("docs/reference/")),
];

export interface Sample {
  code: string;
  line: number;
  /** What to import it as, under the `manualSamples` plug-in. */
  id: string;
}

/** A page's TypeScript samples. */
export function samplesOf(page: string): Sample[] {
  const text = readFileSync(page, "utf8");
  return Array.from(text.matchAll(/^```tsx?\n(.*?)^```/gms), (match, index) => ({
    code: match[1] ?? "",
    line: text.slice(0, match.index).split("\n").length,
    id: `/${page}.${index}.tsx`,
  }));
}

/** Makes each sample a module: `/docs/forms.md.0.tsx` is the first on that page. */
export function manualSamples(): Plugin {
  const pattern = /\/(README\.md|docs\/[\w/-]+\.md)\.(\d+)\.tsx$/;
  return {
    name: "manual-samples",
    enforce: "pre",
    resolveId(id) {
      const [name] = pattern.exec(id) ?? [];
      return name && resolve(`.${name}`);
    },
    load(id) {
      const [, page, index] = pattern.exec(id) ?? [];
      return page && samplesOf(page)[Number(index)]?.code;
    },
  };
}
