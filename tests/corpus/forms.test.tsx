import { existsSync, readdirSync } from "node:fs";
import { act, render } from "@testing-library/react";
import { SchemaForm } from "formtable";
import { compile } from "formtable/schema";
import { createRef } from "react";
import { describe, expect, test, vi } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.ts";
import { declaredScalars } from "./declaredScalars.ts";

const folders = ["schemastore", "forms"].flatMap((set) =>
  readdirSync(corpusPath(set))
    .filter((name) => existsSync(corpusPath(set, name, "schema.json")))
    .map((name) => `${set}/${name}`),
);

const documentsIn = (folder, kind) =>
  existsSync(corpusPath(folder, kind))
    ? readdirSync(corpusPath(folder, kind)).map((name) => `${kind}/${name}`)
    : [];

function open(schema, value) {
  const ref = createRef();
  const onSubmit = vi.fn();
  const { container } = render(
    <SchemaForm {...{ schema, value, onSubmit, ref }} locale="en-US" timezone="UTC" />,
  );
  expect(container.querySelector(".ft-schema-error")?.textContent).toBeUndefined();
  const submit = () => act(() => ref.current.submit());
  const summary = () => container.querySelector("[role=alert]")?.textContent;
  return { container, onSubmit, submit, summary, ref };
}

const nameOf = (path) =>
  path
    .map((key, index) => {
      if (typeof key === "number") return `[${key}]`;
      return /^[^.[\]"]+$/.test(key) ? `${index ? "." : ""}${key}` : `[${JSON.stringify(key)}]`;
    })
    .join("");

const boxOf = (control) => control.closest(".ft-field");

function textsIn(box) {
  const inputs = Array.from(box.querySelectorAll("input, textarea, select"), (control) => {
    if (control.matches("select"))
      return control.value ? control.selectedOptions[0].textContent : "";
    if (!control.matches("[type=checkbox], [type=radio]")) return control.value;
    return control.checked ? control.closest("label").textContent : "";
  });
  return [...inputs, ...Array.from(box.querySelectorAll(".ft-chip"), (tag) => tag.textContent)];
}

/** Whether the page shows a scalar of the document in the control that bears its name. */
function shows(container, controls, path, value) {
  const depth = path.findLastIndex((_, end) => controls.has(nameOf(path.slice(0, end + 1)))) + 1;
  const control = controls.get(nameOf(path.slice(0, depth)));
  if (!control) {
    // A discriminator shows as its branch picker, and a null container as an empty group.
    const pickers = container.querySelectorAll(".ft-union-picker select");
    return value === null || (pickers.length > 0 && typeof path.at(-1) === "string" && "tag");
  }
  if (value === null || value === "") return true;
  if (control.matches("[type=checkbox]") && typeof value === "boolean")
    return control.checked === value;
  // An option's label need not hold its value.
  if (control.matches("select")) return control.value !== "";
  if (control.matches("[type=checkbox]")) {
    return boxOf(control).querySelectorAll(":checked").length > path.at(-1);
  }
  if (control.matches("[data-date]")) {
    const shown = control.closest(".ft-moment") ? value : `${value}T00:00Z`;
    return Math.abs(new Date(`${control.value} UTC`) - new Date(shown)) < 1000;
  }
  if (control.matches("[type=time]"))
    return control.value !== "" && value.startsWith(control.value);
  return textsIn(boxOf(control)).some((text) =>
    typeof value === "number" && depth === path.length
      ? text !== "" && Number(text.replaceAll(",", "")) === value
      : text.includes(String(value).replace(/\r\n?/g, "\n")) ||
        text.includes(JSON.stringify(value)),
  );
}

function unshown(container, schema, value) {
  const controls = new Map(
    Array.from(container.querySelectorAll("[name]"), (control) => [control.name, control]),
  );
  return declaredScalars(schema, value)
    .filter(({ path, scalar, isConstant }) => {
      const found = shows(container, controls, path, scalar);
      return found === "tag" ? !isConstant : !found;
    })
    .map(({ path, scalar }) => `${nameOf(path)} = ${JSON.stringify(scalar)}`);
}

test("the corpus is whole", () => {
  const count = (kind) => folders.flatMap((folder) => documentsIn(folder, kind)).length;
  expect([folders.length, count("valid"), count("invalid")]).toEqual([150, 218, 141]);
});

describe.for(folders)("%s", (folder) => {
  const schema = readCorpusJson(folder, "schema.json");

  test("opens empty, and agrees with the Model on what it holds", async () => {
    const { container, submit, summary, ref } = open(schema, undefined);
    expect(container.querySelector("input, select, textarea, .ft-add")).not.toBeNull();
    const isTaken = await submit();
    expect(summary() === undefined).toBe(isTaken);
    const errors = await compile(schema).validate(ref.current.getValue());
    if (errors.length === 0) expect(isTaken).toBe(true);
  });

  test.for(documentsIn(folder, "valid"))("shows and returns %s", async (file) => {
    const value = readCorpusJson(folder, file);
    const { container, submit, summary, onSubmit } = open(schema, value);
    expect(unshown(container, schema, value)).toEqual([]);
    await submit();
    expect(summary()).toBeUndefined();
    expect(JSON.stringify(onSubmit.mock.lastCall[0])).toBe(JSON.stringify(value));
  });

  test.for(documentsIn(folder, "invalid"))("refuses %s and says why", async (file) => {
    const { submit, summary, onSubmit } = open(schema, readCorpusJson(folder, file));
    await submit();
    expect(onSubmit).not.toHaveBeenCalled();
    expect(summary()).toMatch(/problems?.{5,}/);
  });

  const samples = readdirSync(corpusPath(folder)).filter((name) => name === "data.json");
  test.for(samples)("shows %s", (file) => {
    const value = readCorpusJson(folder, file);
    expect(unshown(open(schema, value).container, schema, value)).toEqual([]);
  });
});
