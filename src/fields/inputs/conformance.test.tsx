import { fireEvent, render, screen, within } from "@testing-library/react";
import { Form } from "reacto-form";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { controlIn, describeConformance, typed } from "../../../tests/unit/inputs/conformance.js";
import { phoneLoader } from "../../values/phones.js";
import userEvent from "@testing-library/user-event";
import * as formtable from "formtable";

const inputs = Object.fromEntries(
  Object.entries(formtable).filter(([name]) => name.endsWith("Input")),
);

beforeAll(() => phoneLoader.load());

const options = [
  { label: "Zero", value: 0 },
  { optgroup: "Objects", options: [{ label: "Point", value: { x: 1 } }] },
];
const labels = ["Zero", "Point"];
const single = { props: { options }, values: [0, { x: 1 }], shown: labels };
const ticked = (root) =>
  [...root.querySelectorAll(":checked")].map((box) => box.labels[0].textContent);
const clickLabel = (root, label) => fireEvent.click(within(root).getByLabelText(label));

function pickOption(root, label) {
  fireEvent.click(controlIn(root));
  const option = within(root).queryByRole("option", { name: label });
  if (option) fireEvent.click(option);
}

/** A list is one toggle from either example, and from nothing to the first. */
const multiple = {
  props: { options },
  values: [[0], [0, { x: 1 }]],
  shown: [["Zero"], labels],
  wrongType: "Zero",
};
const chips = (root) => [...root.querySelectorAll(".ft-chip")].map((chip) => chip.textContent);
const toggle = {
  values: [true, false],
  shown: [true, false],
  wrongType: "yes",
  read: (root) => controlIn(root).checked,
  choose: (root) => fireEvent.click(controlIn(root)),
};
const files = ["a.txt", "b.txt"].map((name) => new File([name], name));

const subjects = {
  TextInput: typed([" one ", "two"]),
  TextareaInput: typed(["one\ntwo", "three"], undefined, { submitsOnEnter: false }),
  EmailInput: typed(["a@example.com", "a b"]),
  PasswordInput: typed(["one", "two"]),
  UrlInput: typed(["https://example.com", "example"]),
  SearchInput: typed(["one", "two"]),
  NumberInput: typed([0, -1.5], ["0", "-1,5"], { props: { locale: "de-DE" } }),
  IntegerInput: typed([0, 2025], ["0", "2025"]),
  DigitsInput: typed(["007", "123456789012345678"]),
  MoneyInput: typed([1234.5, 1.005], ["1,234.50", "1.005"], { props: { currency: "USD" } }),
  PinInput: typed(["0012", "9a"]),
  OtpInput: typed(["001234", "999999"]),
  PhoneInput: typed(["+6281234567890", "+442079460958"], ["+62 812 3456 7890", "+44 20 7946 0958"]),
  PassportInput: typed(["AK123456", "b1234567"]),
  MaskedInput: typed(["12-34", "56-78"], undefined, { props: { mask: "99-99" } }),
  HeroInput: typed(["100", "250"], undefined, { props: { prefix: "+91" } }),
  DateInput: typed(["2025-03-01", "1965-12-31"], ["03/01/2025", "12/31/1965"]),
  TimeInput: typed(["09:30", "23:59:58"]),
  DateTimeInput: typed(
    [new Date("2025-03-01T02:00Z"), new Date("2025-12-31T17:30Z")],
    ["03/01/2025 9:00 AM", "01/01/2026 12:30 AM"],
    { props: { timezone: "Asia/Jakarta" } },
  ),
  RangeInput: typed([5, 60], ["5", "60"], { announcesRequired: false }),
  SelectInput: {
    ...single,
    read: (root) => controlIn(root).selectedOptions[0].text,
    choose(root, index) {
      const { value } = within(root).getByRole("option", { name: labels[index] });
      fireEvent.change(controlIn(root), { target: { value } });
    },
  },
  ComboboxInput: { ...single, choose: (root, index) => pickOption(root, labels[index]) },
  RadioInput: {
    ...single,
    main: "[role=radiogroup]",
    read: (root) => ticked(root)[0],
    choose: (root, index) => clickLabel(root, labels[index]),
  },
  MultiSelectInput: {
    ...multiple,
    read: chips,
    choose: (root) => pickOption(root, chips(root).length > 0 ? "Point" : "Zero"),
  },
  CheckboxesInput: {
    ...multiple,
    main: "[role=group]",
    announcesRequired: false,
    read: ticked,
    choose: (root) => clickLabel(root, ticked(root).length > 0 ? "Point" : "Zero"),
  },
  TagsInput: {
    ...multiple,
    props: { options: labels.map((label) => ({ label, value: label })) },
    values: multiple.shown,
    read: chips,
    choose: (root) => pickOption(root, chips(root).length > 0 ? "Point" : "Zero"),
  },
  ColorInput: typed(["#ff8800", "#000000"]),
  ImageInput: typed(["/one.png", "/two.png"]),
  MarkdownInput: typed(["# one\ntwo", "three"], undefined, { submitsOnEnter: false }),
  CheckboxInput: toggle,
  SwitchInput: toggle,
  FileInput: {
    values: files,
    shown: ["a.txt", "b.txt"],
    wrongType: files,
    submitsOnEnter: false,
    read: (root) => root.querySelector(".ft-file-name").textContent,
    choose: (root, index) =>
      fireEvent.change(controlIn(root), { target: { files: [files[index]] } }),
  },
  HiddenInput: { values: [7, { a: 1 }], shown: ["7", '{"a":1}'] },
};

for (const [name, Input] of Object.entries(inputs)) describeConformance(Input, subjects[name]);

describe("with the browser's own picker", () => {
  const props = { nativePicker: true, timezone: "Asia/Jakarta" };
  const clocks = ["2025-03-01T09:00", "2026-01-01T00:30"];
  describeConformance(inputs.DateInput, typed(subjects.DateInput.values, undefined, { props }));
  describeConformance(
    inputs.DateTimeInput,
    typed(subjects.DateTimeInput.values, clocks, { props }),
  );
});

test("inputs work inside reacto-form's Form", async () => {
  const onSubmit = vi.fn();
  const { TextInput, NumberInput, SelectInput, CheckboxInput } = inputs;
  render(
    <Form value={{ title: "Draft", count: 1, kept: "yes" }} onSubmit={onSubmit}>
      <TextInput name="title" aria-label="Title" trimValue />
      <SelectInput name="shape" aria-label="Shape" options={options} />
      <CheckboxInput name="done" label="Done" />
      <NumberInput name="count" aria-label="Count" />
    </Form>,
  );
  await userEvent.type(screen.getByLabelText("Title"), " number two ");
  await userEvent.selectOptions(screen.getByLabelText("Shape"), "Zero");
  await userEvent.click(screen.getByLabelText("Done"));
  await userEvent.type(screen.getByLabelText("Count"), ".50{Enter}");
  await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  expect(onSubmit.mock.calls[0][0]).toEqual({
    title: "Draft number two",
    shape: 0,
    done: true,
    count: 1.5,
    kept: "yes",
  });
});
