import { readFileSync } from "node:fs";
import { render, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { memoryProvider } from "../../../data/index.js";
import { SchemaAdmin } from "../index.js";

const fields = [
  { name: "item", required: true },
  { name: "price", type: "money", currency: "EUR" },
];
const user = userEvent.setup();

async function pick(name: string, content: BlobPart) {
  const provider = memoryProvider({ goods: [] });
  const resources = [{ name: "goods", schema: { fields } }];
  render(<SchemaAdmin router="memory" resources={resources} provider={provider} />);
  await user.upload(await screen.findByLabelText(/^Import from/), new File([content], name));
  return provider;
}

const choose = (label: string, option: string) =>
  user.selectOptions(screen.getByLabelText(label), option);

async function expectPreview(rows: string[]) {
  await waitFor(() => {
    const table = within(screen.getByRole("table", { name: /^The first rows/ }));
    expect(table.getAllByRole("row").map((row) => row.textContent)).toEqual(rows);
  });
}

test("what was decided shows over the rows, and can be changed", async () => {
  const provider = await pick("a.csv", "Stock list\nItem;Price\nCap;1.200\nHat;300\nTotal;1.500");
  await screen.findByText("2 rows are ready", {}, { timeout: 20_000 });
  await expectPreview(["RowItemPrice", "3Cap€1,200.00", "4Hat€300.00"]);
  screen.getByText("UTF-8 · Semicolons · Header in row 2 · With a comma (1.234,5)");
  screen.getByRole("row", { name: "1 Left out as a title: Stock list" });
  screen.getByRole("row", { name: "5 Left out as a total: Total · 1.500" });

  await choose("Decimals are written", ".");
  await choose("Totals and notes", "Read them as rows");
  await expectPreview(["RowItemPrice", "3Cap€1.20", "4Hat€300.00", "5Total€1.50"]);
  await user.click(screen.getByRole("button", { name: "Import 3 rows" }));
  await screen.findByText("Imported 3 rows");
  expect((await provider.list("goods", {})).rows[0]).toMatchObject({ item: "Cap", price: 1.2 });
});

test("a file with no header is matched by hand", async () => {
  await pick("a.csv", "Cap,4.50\nHat,5.00");
  await user.selectOptions(await screen.findByLabelText("Field for Column 1"), "Item");
  await expectPreview(["RowItem", "1Cap", "2Hat"]);
  await choose("Header", "Header in row 9");
  expect(await screen.findByRole("alert")).toHaveTextContent("Row 9 is empty");
  await choose("Header", "Header in row 1");
  await screen.findByLabelText("Field for Cap");
});

test("a workbook is read, and another of its sheets chosen", async () => {
  await pick("a.xlsx", new Uint8Array(readFileSync("src/data/xlsx/fixtures/libreoffice.xlsx")));
  await screen.findByText("2 rows are ready", {}, { timeout: 20_000 });
  await expectPreview(["RowItemPrice", "5Kettle€1.10", "6=Teapot 🫖€1,250.00"]);
  await choose("Sheet", "Stock");
  await user.selectOptions(await screen.findByLabelText("Field for Code"), "Item");
  await expectPreview(["RowItem", "2007", "3008"]);
});
