import { render, screen, waitFor } from "@testing-library/react";
import { SchemaTable } from "formtable";
import { fromCsv, runQuery, toCsv } from "formtable/data";
import { expect, test } from "vitest";
import MarkdownView from "../../src/fields/markdown/MarkdownView.js";
import { markdownText } from "../../src/values/markdownText.js";
import { button, field, openForm } from "../support/openForm.js";

const schema = { fields: [{ name: "body", type: "markdown" }] };

test.each([
  "<script>alert(1)</script>",
  "a <img src=x onerror=alert(1)> <a href='/x'>b</a>",
  "[a](javascript:alert(1))",
  "[a](JaVaScRiPt:alert(1))",
  "[a](<java\tscript:alert(1)>)",
  "[a](<\u0001javascript:alert(1)>)",
  "[a](javascript\\:alert(1))",
  "[a][1]\n\n[1]: javascript:alert(1)",
  "<javascript:alert(1)>",
  "[a](data:text/html,x) [b](vbscript:x) [c](file:///etc)",
  "![a](javascript:alert(1)) ![b](data:text/html,x)",
])("%j makes no link, image or script", (text) => {
  const { container } = render(<MarkdownView text={text} />);
  expect(container.querySelector("a, img, script")).toBeNull();
});

test.each(["[a](java&#115;cript:alert(1))", "[a](javascript&colon;alert(1))"])(
  "%j is only a relative address",
  (text) => {
    render(<MarkdownView text={text} />);
    expect(screen.getByRole<HTMLAnchorElement>("link").protocol).toBe("http:");
  },
);

test("the usual marks are rendered, and HTML is shown as it was written", () => {
  const text =
    "# A &amp; B\n\n**c** <b>d</b> [e](/f?g&amp;h)\n\n3. i\n\n|j|\n|-|\n|k|\n\n![l](/m.png)";
  render(<MarkdownView text={text} />);
  expect(screen.getByRole("heading", { level: 3 })).toHaveTextContent("A & B");
  expect(screen.getByRole("strong").parentElement).toHaveTextContent("c <b>d</b> e");
  expect(screen.getByRole("link")).toHaveAttribute("href", "/f?g&h");
  expect(screen.getByRole("list")).toHaveAttribute("start", "3");
  expect(screen.getByRole("cell")).toHaveTextContent("k");
  expect(screen.getByRole("img", { name: "l" })).toHaveAttribute("referrerpolicy", "no-referrer");
});

test.each([
  ["Bold", "one two", [4, 7], "one **two**"],
  ["Bold", "**one**", [2, 5], "one"],
  ["Italic", "**one**", [2, 5], "***one***"],
  ["Italic", "one two", [0, 4], "*one* two"],
  ["Link", "one", [0, 3], "[one](https://)"],
  ["Heading", "\none", [0, 0], "## \none"],
  ["Numbered list", "- a\n- b\nc", [0, 8], "1. a\n2. b\nc"],
  ["Quote", "> a", [3, 3], "a"],
  ["Code", "a\nb", [0, 3], "\n```\na\nb\n```\n"],
])("%s on %j", async (name, body, [start, end], expected) => {
  const { user, submit } = openForm(schema, { defaultValues: { body } });
  await screen.findByRole("toolbar");
  field("Body").setSelectionRange(start, end);
  await user.click(button(name));
  expect(await submit()).toEqual({ body: expected });
});

test("line breaks stay of the kind that was loaded, and the preview follows the text", async () => {
  const { user, submit } = openForm(schema, { defaultValues: { body: "a\r\nb" } });
  await user.click(await screen.findByRole("button", { name: "Preview" }));
  await user.type(field("Body"), "{Enter}*c*");
  await waitFor(() => expect(screen.getByRole("emphasis")).toHaveTextContent("c"));
  expect(await submit()).toEqual({ body: "a\r\nb\r\n*c*" });
});

test.each([
  ['## A\r\n\r\n- **b** and _c_\n1. [d](/e "f")', "A b and c d"],
  ["> ***a*** ~~b~~ `c*d*` ![e](/f)\n\n---\n```js\ng\n```", "a b c*d* e g"],
  ["snake_case_name, 2 * 3 * 4 and #1", "snake_case_name, 2 * 3 * 4 and #1"],
])("%j has the words %j", (text, words) => {
  expect(markdownText(text)).toBe(words);
});

test("a cell and a search have its words, and a file has its source", async () => {
  const rows = [{ body: "- **Ring** [twice](/bell)\r\n\r\n    code  \n" }];
  render(<SchemaTable schema={schema} data={[{ id: 1, ...rows[0] }]} />);
  expect(screen.getByRole("cell", { name: "Ring twice code" })).toBeVisible();
  expect(runQuery(rows, { search: "ring twice" }, { schema }).rows).toEqual(rows);
  expect((await fromCsv(schema, toCsv(schema, rows))).rows).toEqual(rows);
});
