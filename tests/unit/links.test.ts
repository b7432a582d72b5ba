// @vitest-environment node
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { brokenLinks } from "../../scripts/manual/brokenLinks.ts";
import { parseDocument, readDocuments } from "../../scripts/manual/documents.ts";

/** npm packs the first three whatever `files` says. */
const shipped = ["README.md", "LICENSE", "package.json", ...manifest.files];

test("every link, anchor and picture of the manual resolves, also in the installed package", () => {
  const isShipped = (path: string) => shipped.some((entry) => `${path}/`.startsWith(`${entry}/`));
  expect(brokenLinks(readDocuments(), { exists: existsSync, isShipped })).toEqual([]);
});

test("a missing file, a missing heading and a file that is not shipped are each found", () => {
  const page = `# A \`b\`, c
## Again
## Again

[ok](#a-b-c) [ok](a.md#again-1) [ok](https://example.com/#x) \`[code](none.md)\`

| Table |
| - |
| [heading](#again-2) |

- ![picture](images/none.png) [source](../src/index.ts)
`;
  const files = {
    exists: (path: string) => ["docs/a.md", "src/index.ts"].includes(path),
    isShipped: (path: string) => path.startsWith("docs/"),
  };
  expect(brokenLinks([parseDocument("docs/a.md", page)], files)).toEqual([
    "docs/a.md links to #again-2, but there is no such heading",
    "docs/a.md links to images/none.png, but there is no such file",
    "docs/a.md links to ../src/index.ts, but the package doesn't ship it",
  ]);
});
