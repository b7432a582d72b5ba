import { readdirSync, readFileSync } from "node:fs";
import TextField from "@mui/material/TextField";
import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DataTable, SchemaForm, SchemaTable } from "formtable";
import german from "formtable/locales/de";
import { MuiProvider } from "formtable/mui";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { field } from "../../support/openForm.tsx";
import { failOnConsoleErrors, openMuiForm } from "./openMuiForm.tsx";

failOnConsoleErrors();

test("the theme's default props and palette apply", () => {
  const components = { MuiTextField: { defaultProps: { variant: "filled", size: "small" } } };
  openMuiForm([{ name: "a" }, { name: "b", type: "combobox", options: ["x"] }], {
    theme: { components, palette: { mode: "dark", primary: { main: "#abcdef" } } },
  });
  for (const label of ["A", "B"]) {
    expect(field(label).parentElement).toHaveClass("MuiFilledInput-root", "MuiInputBase-sizeSmall");
  }
  const style = getComputedStyle(field("A").form.parentElement);
  expect(style.getPropertyValue("--ft-color-accent")).toBe("#abcdef");
  expect(style.getPropertyValue("--ft-color-scheme")).toBe("dark");
});

test("an app's parts, controls and widgets win, and each field has one label", async () => {
  function Own({ id, value, field: { label, error }, onChanging }) {
    const onChange = (event) => onChanging(event.target.value);
    return <TextField {...{ id, label, onChange }} value={value ?? ""} helperText={error} />;
  }
  Own.fieldKind = "none";
  const provider = {
    widgets: { email: Own },
    controls: { TextBox: ({ inputProps }) => <input {...inputProps} className="own" /> },
    components: { Notice: ({ title }) => <aside>{title}</aside> },
  };
  const form = openMuiForm([{ name: "a" }, { name: "b", type: "email", required: true }], {
    provider,
  });
  await form.submit();
  expect(field("A")).toHaveClass("own");
  expect([field("A").labels.length, field("B").labels.length]).toEqual([1, 1]);
  expect(screen.getAllByText("This field is required")).toHaveLength(1);
  expect(screen.getByRole("complementary")).toHaveTextContent("There is 1 problem");
});

test("a server's markup has the values and raised labels, and hydrates", () => {
  const schema = { fields: [{ name: "a" }, { name: "b", type: "select", options: ["Team"] }] };
  const row = { id: 1, a: "Sari", b: "Team" };
  const page = (
    <MuiProvider>
      <SchemaForm schema={schema} defaultValues={row} />
      <SchemaTable schema={schema} data={[row]} />
    </MuiProvider>
  );
  const container = document.body.appendChild(document.createElement("div"));
  // React 18 warns of the layout effects that MUI runs wherever there is a window.
  vi.mocked(console.error).mockImplementation(() => {});
  container.innerHTML = renderToString(page);
  vi.mocked(console.error).mockReset();
  const input = field("A");
  expect(input).toHaveValue("Sari");
  expect(input.labels[0]).toHaveClass("MuiInputLabel-shrink");
  render(page, { container, hydrate: true });
  expect(field("A")).toBe(input);
});

test("the pager speaks the provider's language, and its pages can be links", async () => {
  const data = Array.from({ length: 30 }, (_, index) => ({ id: index + 1 }));
  render(
    <MuiProvider messages={german}>
      <DataTable
        header={[{ key: "id", value: "Id" }]}
        data={data}
        identifier="id"
        autoPaginate
        getTileProps={({ page }) => ({ href: `#${page}` })}
      />
    </MuiProvider>,
  );
  const next = screen.getByRole("link", { name: german.table.nextPage });
  expect(next).toHaveAttribute("href", "#2");
  await userEvent.click(next);
  expect(screen.getByText(german.table.recordRange("11", "20", "30"))).toBeInTheDocument();
});

test("nothing outside the kit imports it, MUI or Emotion", () => {
  const importers = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .filter((file) =>
      /"(@mui\/|@emotion\/|formtable\/mui|[./]+\/kits\/)/.test(readFileSync(`src/${file}`, "utf8")),
    );
  expect(importers).not.toEqual([]);
  expect(importers.filter((file) => !/^kits.mui./.test(file))).toEqual([]);
});
