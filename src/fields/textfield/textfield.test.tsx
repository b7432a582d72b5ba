import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef } from "react";
import { describe, expect, test, vi } from "vitest";
import * as family from "./index.js";

const { Textfield, Password, Pinfield, PhoneNumber, Hero } = family;

describe.each([
  ["Textfield", "text"],
  ["Email", "email"],
  ["Password", "password"],
  ["URL", "url"],
  ["Numeric", "text"],
  ["Search", "search"],
  ["Datefield", "date"],
  ["Timefield", "time"],
  ["Pinfield", "text"],
  ["PhoneNumber", "tel"],
  ["Hero", "text"],
])("%s", (name, type) => {
  const Member = family[name];

  test("gives its ref and attributes to the control, and its look to the box", () => {
    const ref = createRef<HTMLInputElement>();
    const look = { size: "l", stretch: true, bezel: false, nude: true, underline: true };
    const { container } = render(
      <Member
        {...look}
        ref={ref}
        aria-label="It"
        data-test="x"
        required
        invalid
        disabled
        emphasize
        className="mine"
        countries={name === "PhoneNumber" ? [] : undefined}
      />,
    );
    expect(ref.current).toBe(screen.getByLabelText("It"));
    expect(ref.current).toMatchObject({ type, required: true, disabled: true });
    expect(ref.current.dataset).toMatchObject({ test: "x", emphasize: "true" });
    expect(ref.current).toHaveAttribute("aria-invalid", "true");
    expect(container.firstChild).toHaveClass("mine");
    expect(Object.keys(container.firstChild.dataset)).toEqual(
      expect.arrayContaining(["stretch", "flush", "nude", "underline", "invalid", "disabled"]),
    );
  });
});

test("add-ons are outermost unless the slots are swapped", () => {
  const slots = { addOnStart: "A", qualifierStart: "q", qualifierEnd: 0, addOnEnd: "Z" };
  const { container, rerender } = render(<Textfield {...slots} />);
  expect(container).toHaveTextContent("Aq0Z");
  rerender(<Textfield {...slots} swapSlots />);
  expect(container).toHaveTextContent("qAZ0");
});

test("a multiline field has an extent, resizes as told and shows no qualifier", () => {
  const { container } = render(
    <Textfield
      multiline
      invalid
      extent="high"
      resizeHorizontal={false}
      qualifierStart="q"
      addOnEnd="Z"
    />,
  );
  const area = screen.getByRole<HTMLTextAreaElement>("textbox");
  expect([area.rows, area.dataset.resize, container.textContent]).toEqual([10, "vertical", "Z"]);
  expect(area).toBeInvalid();
});

test("useInput's getters compose a field", async () => {
  function Composed(props) {
    const input = family.useInput(props);
    return (
      <family.InputWrapper {...input.getWrapperProps()}>
        {input.getStartSlots({ qualifierProps: { ariaLabel: "Dollars" } })}
        <family.Input {...input.getInputProps()} />
        <family.InputQualifier {...input.getQualifierProps()}>net</family.InputQualifier>
        {input.getEndSlots({ addOnProps: { title: "Action" } })}
      </family.InputWrapper>
    );
  }
  render(<Composed size="s" qualifierStart="$" addOnEnd="Go" placeholder="Price" />);
  expect(screen.getByText("net")).toHaveAttribute("data-size", "s");
  expect(screen.getByTitle("Action")).toHaveTextContent("Go");
  await userEvent.click(screen.getByRole("img", { name: "Dollars" }));
  expect(screen.getByPlaceholderText("Price")).toHaveFocus();
});

test("a password is revealed by its button, which addOnEnd replaces", async () => {
  const { rerender } = render(<Password aria-label="Secret" />);
  await userEvent.click(screen.getByRole("button", { name: "Show password" }));
  expect(screen.getByLabelText("Secret")).toHaveAttribute("type", "text");
  rerender(<Password aria-label="Secret" addOnEnd={<i />} />);
  expect(screen.queryByRole("button")).toBeNull();
});

test("a pin has a dot for each place, and takes that many characters", async () => {
  render(<Pinfield />);
  const input = screen.getByPlaceholderText("••••");
  await userEvent.type(input, "0a-12345");
  expect(input).toHaveValue("0a12");
  expect(input).toHaveAttribute("autocomplete", "one-time-code");
});

test("Hero's prefix is no part of its value or its mask", async () => {
  render(<Hero label="Mobile" prefix="+91" mask="99 99" pin />);
  const input = screen.getByLabelText("Mobile");
  await userEvent.type(input, "9x8765");
  expect(input).toHaveValue("98 76");
  expect(input).toHaveAccessibleDescription("+91");
  expect(input).toHaveAttribute("placeholder", "•• ••");
});

test("Hero takes 14 of any character by default", async () => {
  render(<Hero />);
  await userEvent.type(screen.getByRole("textbox"), "a-1 é.7890123456");
  expect(screen.getByRole("textbox")).toHaveValue("a-1 é.78901234");
});

describe("PhoneNumber", () => {
  const countries = [
    { id: "+62", name: "Indonesia", flag: "/id.svg", initialSelected: true },
    { id: "+44", name: "United Kingdom", flag: <b>UK</b> },
  ];

  test("reports the typed number and the searched country", async () => {
    const onChange = vi.fn();
    const { container } = render(
      <PhoneNumber {...{ countries, onChange }} showFlag emptyResult="Nowhere" />,
    );
    expect(container.querySelector("img")).toHaveAttribute("src", "/id.svg");
    await userEvent.type(screen.getByRole("textbox"), "8");
    await userEvent.click(screen.getByRole("button"));
    await userEvent.type(screen.getByPlaceholderText("Search Country"), "44x");
    expect(screen.getByText("Nowhere")).toBeVisible();
    await userEvent.keyboard("{Backspace}{Enter}");
    expect(onChange.mock.calls).toEqual([
      [{ countryCode: "+62", inputValue: "8" }, { event: expect.anything() }],
      [{ countryCode: "+44", inputValue: "8" }, { event: expect.anything() }],
    ]);
  });

  test("knows every country by itself, and moves a typed dial code to the picker", async () => {
    render(<PhoneNumber />);
    await screen.findByRole("button", { name: "Country: United States +1" });
    await userEvent.type(screen.getByRole("textbox"), "+4420");
    expect(screen.getByRole("button")).toHaveAccessibleName("Country: United Kingdom +44");
    expect(screen.getByRole("textbox")).toHaveValue("20");
  });

  test("defaultCountry locks the picker", () => {
    render(<PhoneNumber countries={countries} defaultCountry="+44" />);
    expect(screen.getByRole("button", { name: /United Kingdom/ })).toBeDisabled();
  });
});
