import { fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DataTable, RadioInput, RangeInput, usePagination } from "formtable";
import { Input, InputWrapper, PhoneNumber } from "formtable/textfield";
import { describe, expect, test, vi } from "vitest";
import { field, openForm } from "../support/openForm.js";

describe("settings are honoured", () => {
  test.for([["textarea"], ["select"], ["multiselect"], ["range"]])(
    "a %s shows its qualifiers",
    ([type]) => {
      const options = type.endsWith("select") ? ["A"] : undefined;
      openForm({
        fields: [{ name: "it", type, options, qualifierStart: "from", qualifierEnd: "kg" }],
      });
      expect(screen.getByText("from")).toBeVisible();
      expect(screen.getByText("kg")).toBeVisible();
    },
  );

  test("a multiselect takes autoComplete", () => {
    openForm({
      fields: [{ name: "it", type: "multiselect", options: ["A"], autoComplete: "language" }],
    });
    expect(field("It")).toHaveAttribute("autocomplete", "language");
  });

  test("a required select has no empty entry once it is answered", async () => {
    const { user } = openForm({ fields: [{ name: "it", options: ["A"], required: true }] });
    await user.selectOptions(field("It"), "A");
    expect(screen.getAllByRole("option").map(({ text }) => text)).toEqual(["A"]);
  });

  test("a smooth slider has short values, and reaches its maximum", async () => {
    const { submit } = openForm({ fields: [{ name: "it", type: "range", smoothnessIndex: 4 }] });
    expect(await submit()).toEqual({ it: 20.95 });
    fireEvent.change(field("It"), { target: { value: field("It").max } });
    expect(await submit()).toEqual({ it: 60 });
  });

  test("a slider holds its defaultValue", () => {
    const onChange = vi.fn();
    render(<RangeInput defaultValue={30} onChange={onChange} />);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(30);
  });

  test("radio buttons show their placeholder", () => {
    render(<RadioInput options={[{ label: "A", value: 1 }]} placeholder="Pick one" />);
    expect(screen.getByText("Pick one")).toBeVisible();
  });

  test("an InputWrapper draws the one box, and disables its Input", () => {
    const { container } = render(
      <InputWrapper disabled>
        <Input />
      </InputWrapper>,
    );
    expect(container.querySelectorAll(".ft-control")).toHaveLength(1);
    expect(screen.getByRole("textbox")).toBeDisabled();
  });

  test("a PhoneNumber with no country selected starts on the first", async () => {
    const onChange = vi.fn();
    render(<PhoneNumber countries={[{ id: "+62", name: "Indonesia" }]} onChange={onChange} />);
    await userEvent.type(screen.getByRole("textbox"), "8");
    expect(onChange.mock.lastCall[0]).toEqual({ countryCode: "+62", inputValue: "8" });
  });

  test("usePagination with no totals leaves the table's own", () => {
    function Paged() {
      const { getPaginationProps } = usePagination();
      return (
        <DataTable
          header={[{ key: "id", value: "Id" }]}
          data={[{ id: 1 }]}
          identifier="id"
          totalRecords={95}
          {...getPaginationProps()}
        />
      );
    }
    render(<Paged />);
    expect(screen.getByRole("button", { name: "Page 10" })).toBeVisible();
  });
});
