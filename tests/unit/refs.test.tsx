import { render, screen } from "@testing-library/react";
import { BasePopover, Popover, Tooltip } from "formtable";
import * as textfield from "formtable/textfield";
import { createRef } from "react";
import { expect, test } from "vitest";

const fields = Object.entries(textfield).filter(([name]) => !name.startsWith("use"));

test.for([...fields, ["BasePopover", BasePopover]])(
  "%s gives its ref the element that takes its attributes",
  ([name, Component]) => {
    const ref = createRef();
    const own = { BasePopover: { open: true }, PhoneNumber: { countries: [] } }[name];
    render(<Component ref={ref} data-testid="element" {...own} />);
    expect(ref.current).toBe(screen.getByTestId("element"));
  },
);

test("a multiline Textfield gives its ref the textarea", () => {
  const ref = createRef();
  render(<textfield.Textfield ref={ref} multiline />);
  expect(ref.current).toBeInstanceOf(HTMLTextAreaElement);
});

test.for(Object.entries({ Popover, Tooltip }))("%s leaves its target its ref", ([, Popup]) => {
  const ref = createRef();
  render(<Popup target={<button ref={ref}>Open</button>}>More</Popup>);
  expect(ref.current).toBe(screen.getByRole("button"));
});
