import { existsSync, readdirSync } from "node:fs";
import { render } from "@testing-library/react";
import { SchemaForm } from "formtable";
import { dialectOf, fromJsonForms, fromRjsf } from "formtable/migrate";
import { compile } from "formtable/schema";
import { describe, expect, test } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.ts";

const samples = readdirSync(corpusPath("forms")).filter((name) =>
  existsSync(corpusPath("forms", name, "uischema.json")),
);

const each = (pointers, hints) => Object.fromEntries(pointers.map((pointer) => [pointer, hints]));
const order = (keys) => ({ order: keys.split(" ") });
const half = { span: 6 };
const yesOrNo = (widget) => ({
  widget,
  options: [true, false].map((value) => ({ label: "", value })),
});
const layout = (type, ...sections) => ({
  layout: { type, sections: sections.map(([title, keys]) => ({ title, fields: keys.split(" ") })) },
});
const noButtons = { canAdd: false, canRemove: false, canMove: false };
const repeated = "shown once";
const focusAndEmpty = [
  ["firstName.ui:autofocus", "focus"],
  ["firstName.ui:emptyValue", "cleared field"],
];
const telephone = ["telephone.ui:options.inputType", "stays a text box"];

/** What each sample yields: hints, and notes as a place with some words of the reason. Texts are read from the sample. */
const expected = {
  "jsonforms-additional-properties": () => ({ ui: {} }),
  "jsonforms-allOf": ({ elements }) => ({
    ui: {
      "": order("billing_address shipping_address"),
      "/billing_address": { label: elements[0].label },
    },
  }),
  "jsonforms-anyOf": ({ elements }) => ({
    ui: {
      "": order("addressOrUser addressesOrUsers addressesOrUsersAnyOfItems"),
      "/addressesOrUsers": { label: elements[1].label },
      "/addressesOrUsersAnyOfItems": { label: elements[2].label },
    },
  }),
  "jsonforms-anyOf-oneOf-allOf-resolve": ({ elements }) => ({
    ui: { "": layout("sections", [elements[0].text, "element"]) },
    notes: [
      ["elements[3]", repeated],
      ["elements[4]", repeated],
      ["elements[2]", "heading"],
    ],
  }),
  "jsonforms-categorization": ({ elements }) => ({
    ui: {
      "": layout(
        "tabs",
        [elements[0].label, "firstName secondName birthDate nationality provideAddress vegetarian"],
        [elements[1].i18n, "address"],
        [elements[2].label, "vegetarianOptions"],
      ),
      ...each(["/firstName", "/secondName", "/birthDate", "/nationality"], half),
      "/address": {
        visibleWhen: "provideAddress == true",
        ...order("street streetNumber city postalCode"),
      },
      ...each(
        ["street", "streetNumber", "city", "postalCode"].map((key) => `/address/${key}`),
        half,
      ),
      "/vegetarianOptions": {
        visibleWhen: "vegetarian == true",
        ...order("vegan favoriteVegetable otherFavoriteVegetable"),
      },
      "/vegetarianOptions/otherFavoriteVegetable": { visibleWhen: "favoriteVegetable == 'Other'" },
    },
    notes: [
      ["elements[1]", "no label"],
      ["elements[1].i18n", "translate"],
    ],
  }),
  "jsonforms-conditional-schema-compositions": () => ({
    ui: {
      "": order("name recurrence lastname age"),
      ...each(["/lastname", "/age"], { visibleWhen: "recurrence == 'Never'" }),
    },
  }),
  "jsonforms-enum": ({ elements }) => ({
    ui: {
      "": layout(
        "sections",
        [elements[0].label, "constEnum plainEnum plainEnumSet enumWithError"],
        [elements[1].label, "oneOfEnum oneOfEnumSet oneOfEnumWithError"],
      ),
      ...each(["/plainEnum", "/plainEnumSet", "/oneOfEnum", "/oneOfEnumSet"], { widget: "select" }),
    },
    notes: [
      ["elements[0].elements[3]", repeated],
      ["elements[0].elements[4]", repeated],
      ["elements[1].elements[2]", repeated],
      ["elements[1].elements[3]", repeated],
    ],
  }),
  "jsonforms-enum-multi": () => ({ ui: { "": order("oneOfMultiEnum multiEnum") } }),
  "jsonforms-list-with-detail": () => ({
    ui: {
      "/orders/*": order("title processId customer ordered assignee startDate endDate status"),
      ...each(
        ["title", "processId", "assignee", "startDate", "endDate"].map((key) => `/orders/*/${key}`),
        half,
      ),
      "/orders/*/ordered": { widget: "switch", ...half },
      "/orders/*/customer": { label: "Customer", ...order("id name department") },
      "/orders/*/customer/id": { label: "ID" },
      "/orders/*/customer/name": { label: "Name" },
      "/orders/*/customer/department": { label: "Department" },
    },
    notes: [["type", "no list to pick from"]],
  }),
  "jsonforms-login": ({ elements }) => ({
    ui: {
      "": layout("sections", [elements[0].text, "username password"]),
      ...each(["/username", "/password"], half),
    },
    masked: ["password"],
  }),
  "jsonforms-mixed-object": () => ({
    ui: { "": order("mixedSimple nullableString nullableObject mixed") },
  }),
  "jsonforms-nestedArrays": ({ elements }) => ({
    ui: { "/exampleArray": { label: elements[0].label.text } },
  }),
  "jsonforms-oneOf": () => ({ ui: { "": order("name addressOrUser") } }),
  "jsonforms-oneOf-recursive": () => ({ ui: {} }),
  "jsonforms-oneOfArray": () => ({
    ui: { "/name": { widget: "hidden" } },
    notes: [["", 'No control shows "name"']],
  }),
  "jsonforms-readonly": ({ elements }) => ({
    ui: {
      "": order("readonly readonlyByUISchema notReadonly"),
      "/readonly": { label: elements[0].label },
      "/readonlyByUISchema": { label: elements[1].label, readOnly: true },
      "/notReadonly": { label: elements[2].label },
    },
  }),
  "jsonforms-special-property-names": ({ elements }) => ({
    ui: {
      "": layout(
        "sections",
        ["", "numericKeys"],
        [elements[1].label, "property[0] nested[0]"],
        ["", "dashed-key"],
      ),
      "/numericKeys": { label: elements[0].label, ...order("15 42") },
      "/dashed-key": { label: elements[2].label, ...order("15 non-numeric-key") },
    },
  }),
  "jsonforms-validation-nested-same-name": () => ({ ui: { "/name/name/name": { label: "Name" } } }),
  "rjsf-arrays": () => ({
    ui: {
      "/multipleChoicesList": { widget: "checkboxes" },
      "/fixedItemsList/0": { widget: "textarea" },
      "/fixedItemsList/1": yesOrNo("select"),
      "/fixedItemsList/*": { widget: "number" },
      "/unorderable": { canMove: false },
      "/copyable": { canDuplicate: true },
      "/unremovable": { canRemove: false },
      ...each(["/noToolbar", "/fixedNoToolbar"], noButtons),
    },
    notes: [["listOfStrings.items.ui:emptyValue", "cleared field"]],
  }),
  "rjsf-nested": () => ({ ui: { "/tasks/*/details": { widget: "textarea" } } }),
  "rjsf-nullable": ({ age, bio, password }) => ({
    ui: {
      "/age": { widget: "integer", label: age["ui:title"], help: age["ui:description"] },
      "/bio": { widget: "textarea", placeholder: bio["ui:placeholder"] },
      "/password": { widget: "password", help: password["ui:help"] },
    },
    notes: [
      ...focusAndEmpty,
      ["age.ui:emptyValue", "cleared field"],
      ["bio.ui:emptyValue", "cleared field"],
      ["date", "no property"],
      telephone,
    ],
    masked: ["password"],
  }),
  "rjsf-numbers": () => ({
    ui: {
      "/integer": { widget: "integer" },
      "/numberEnumRadio": { widget: "radio" },
      ...each(["/integerRange", "/integerRangeSteps"], { widget: "range" }),
    },
    notes: [["numberEnumRadio.ui:options.inline", "arranged"]],
  }),
  "rjsf-patternProperties": () => ({ ui: {}, notes: focusAndEmpty }),
  "rjsf-references": () => ({ ui: { "": order("shipping_address billing_address tree") } }),
  "rjsf-schemaDependencies": ({ simple, conditional }) => {
    const [question] = Object.keys(conditional);
    const holders = [
      "conditional",
      "arrayOfConditionals/*",
      "fixedArrayOfConditionals/0",
      "fixedArrayOfConditionals/*",
    ];
    return {
      ui: {
        "/simple/credit_card": { help: simple.credit_card["ui:help"] },
        ...each(
          holders.map((holder) => `/${holder}/${question}`),
          yesOrNo("radio"),
        ),
      },
    };
  },
  "rjsf-simple": ({ firstName, lastName, age, password }) => ({
    ui: {
      "/firstName": {
        placeholder: firstName["ui:placeholder"],
        help: firstName["ui:description"],
        autoComplete: "family-name",
      },
      "/lastName": { help: lastName["ui:description"], autoComplete: "given-name" },
      "/age": { widget: "integer", label: age["ui:title"], help: age["ui:description"] },
      "/bio": { widget: "textarea" },
      "/password": { widget: "password", help: password["ui:help"] },
    },
    notes: [
      ...focusAndEmpty,
      ["firstName.ui:enableMarkdownInDescription", "plain text"],
      ["lastName.ui:enableMarkdownInDescription", "plain text"],
      telephone,
    ],
    masked: ["password"],
  }),
};

test("every UI schema of the corpus has its expectation", () => {
  expect(samples.toSorted()).toEqual(Object.keys(expected).toSorted());
});

describe.for(samples)("%s", (name) => {
  const read = (file) => readCorpusJson("forms", name, `${file}.json`);
  const [schema, uiSchema] = [read("schema"), read("uischema")];
  const isRjsf = name.startsWith("rjsf");
  const convert = () => (isRjsf ? fromRjsf : fromJsonForms)(schema, uiSchema);

  test("yields its hints and notes", () => {
    const { ui, notes = [] } = expected[name](uiSchema);
    const result = convert();
    expect(dialectOf(uiSchema)).toBe(isRjsf ? "rjsf" : "jsonForms");
    expect(result.props.ui).toStrictEqual(ui);
    expect(result.notes).toEqual(
      notes.map(([path, words]) => ({ path, message: expect.stringContaining(words) })),
    );
  });

  test("compiles with no new warning, and renders with its passwords masked", () => {
    const { masked = [] } = expected[name](uiSchema);
    const { props } = convert();
    expect(compile(schema, props).diagnostics).toEqual(compile(schema).diagnostics);
    const { container } = render(<SchemaForm {...props} value={read("data")} />);
    expect(container.querySelector(".ft-schema-error")).toBeNull();
    expect(container.querySelector("input, select, textarea, .ft-add")).not.toBeNull();
    const passwords = container.querySelectorAll("[type=password]");
    expect(Array.from(passwords, (input) => input.name)).toEqual(masked);
  });
});
