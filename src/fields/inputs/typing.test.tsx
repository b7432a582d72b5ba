import { act, fireEvent, render, screen } from "@testing-library/react";
import { FormtableProvider } from "formtable";
import { renderToString } from "react-dom/server";
import { Controller, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { host } from "../../../tests/unit/inputs/host.js";
import userEvent from "@testing-library/user-event";
import * as inputs from "formtable";

describe("text", () => {
  test("trimValue eats no space while one types, and trims before converting to null", async () => {
    const props = { trimValue: true, convertEmptyStringToNull: true };
    const { user, control, value } = host(inputs.TextInput, props);
    await user.type(control, " ");
    expect(value()).toBeNull();
    await user.type(control, "a b ");
    expect([control.value, value()]).toEqual([" a b ", "a b"]);
  });

  test("an emptied field reports an empty string unless asked otherwise", async () => {
    const { user, control, value } = host(inputs.TextInput, { value: "a" });
    await user.clear(control);
    expect(value()).toBe("");
  });

  test("Enter finishes the edit before it submits, and a later blur adds nothing", async () => {
    const { user, control, log } = host(inputs.TextInput, { onSubmit: () => log.push(["submit"]) });
    await user.type(control, "a{Enter}{Tab}");
    expect(log).toEqual([["changing", "a"], ["change", "a"], ["submit"]]);
  });

  test("text filled in before hydration is picked up", () => {
    const onChange = vi.fn();
    const element = <inputs.EmailInput value="old@example.com" onChange={onChange} />;
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(element);
    container.querySelector("input").value = "new@example.com";
    render(element, { container, hydrate: true });
    expect(onChange).toHaveBeenLastCalledWith("new@example.com");
    expect(container.querySelector("input")).toHaveValue("new@example.com");
  });

  test.each([
    ["EmailInput", "a b", "a b"],
    ["EmailInput", " a@example.com ", "a@example.com"],
    ["TextareaInput", "a\r\nb", "a\nb"],
    ["PinInput", "12 3456", "12 3456"],
    ["PhoneInput", "call (0)20-7946", "call (0)20-7946"],
    ["MaskedInput", "off the mask", "off the mask"],
    ["DateInput", "2025-02-30", "2025-02-30"],
    ["TimeInput", "09:00:00+07:00", "09:00:00+07:00"],
    ["IntegerInput", 1.5, "1.5"],
  ])("%s shows a loaded %j and leaves it alone", async (name, value, shown) => {
    const { user, control, log, ref } = host(inputs[name], { value, mask: "99-99" });
    await user.type(control, "{End}{Tab}");
    expect([control.value, ref.current.getValue(), log]).toEqual([shown, value, []]);
  });

  test.each([
    ["AK123456", true],
    ["c12345678", true],
    ["D123456", false],
    ["A12345", false],
  ])("the passport %s is valid: %s", (value, isValid) => {
    expect(host(inputs.PassportInput, { value }).control.checkValidity()).toBe(isValid);
  });
});

describe("numbers", () => {
  test("-0.050 is never rewritten while it is typed", async () => {
    const { user, control, value } = host(inputs.NumberInput);
    let typed = "";
    for (const key of "-0.050") {
      await user.type(control, key);
      typed += key;
      expect(control).toHaveValue(typed);
    }
    expect(value()).toBe(-0.05);
  });

  test("under a Controller, 1,5 is read in German and an erased number is null", async () => {
    const save = vi.fn();
    function Form() {
      const { control, handleSubmit } = useForm();
      const field = (name, Input) => (
        <Controller
          name={name}
          control={control}
          render={({ field }) => <Input {...field} onChanging={field.onChange} aria-label={name} />}
        />
      );
      return (
        <form onSubmit={handleSubmit((data) => save(data))}>
          {field("rate", inputs.NumberInput)}
          {field("qty", inputs.IntegerInput)}
          <button>Save</button>
        </form>
      );
    }
    render(
      <FormtableProvider locale="de-DE">
        <Form />
      </FormtableProvider>,
    );
    await userEvent.type(screen.getByLabelText("rate"), "1,5");
    await userEvent.type(screen.getByLabelText("qty"), "3{Backspace}{Enter}");
    expect(save.mock.calls).toEqual([[{ rate: 1.5, qty: null }]]);
  });

  test("text that is no number stays on show, and is reported before its null", async () => {
    const { user, control, log, ref } = host(inputs.NumberInput, { value: 1 });
    await user.type(control, "x{Tab}");
    expect(log.splice(0)).toEqual([
      ["unreadable", "This is not a number"],
      ["changing", null],
      ["change", null],
    ]);
    expect(control).toHaveValue("1x");
    expect(control).toBeInvalid();
    expect(control.validationMessage).toBe("This is not a number");
    expect(ref.current.isDirty()).toBe(true);
    await user.clear(control);
    expect(log).toEqual([
      ["unreadable", null],
      ["changing", null],
    ]);
    expect(control).toBeValid();
  });

  test("resetValue drops unreadable text", async () => {
    const { user, control, ref, problem } = host(inputs.NumberInput);
    await user.type(control, "abc");
    act(() => ref.current.resetValue());
    expect([control.value, problem()]).toEqual(["", null]);
  });

  test.each([
    ["1.5", /whole number/],
    ["9007199254740993", /too many digits/],
    ["12345678901234567000", /too many digits/],
  ])("the integer %s is refused, not rounded", async (text, message) => {
    const { user, control, value, problem } = host(inputs.IntegerInput);
    await user.type(control, text);
    expect(value()).toBeNull();
    expect(problem()).toMatch(message);
  });

  test("typed text follows a change of locale, and keeps its value", async () => {
    const { user, control, ref, setProps } = host(inputs.NumberInput, { locale: "de-DE" });
    await user.type(control, "1.234,5");
    setProps({ locale: "en-US" });
    expect([control.value, ref.current.getValue()]).toEqual(["1234.5", 1234.5]);
  });

  test("money is pasted with its sign, and gets its decimals on blur", async () => {
    const { user, control, value } = host(inputs.MoneyInput, { currency: "EUR", locale: "de-DE" });
    await user.click(control);
    await user.paste("1 234,5 €");
    await user.tab();
    expect([control.value, value()]).toEqual(["1.234,50", 1234.5]);
    expect(control).toHaveAccessibleDescription("€");
  });

  test("a range rests a third of the way along, and a press there chooses it", () => {
    const { control, value } = host(inputs.RangeInput);
    expect([control.min, control.max, control.step, control.value]).toEqual(["1", "60", "1", "21"]);
    fireEvent.pointerUp(control);
    expect(value()).toBe(21);
  });

  test("smoothnessIndex gives a step of a seventh of itself", () => {
    expect(host(inputs.RangeInput, { smoothnessIndex: 14 }).control.step).toBe("2");
  });
});

describe("codes", () => {
  test.each(["00 12 34", "001-234", " ٠٠١٢٣٤\n"])("%j is pasted as 001234", async (text) => {
    const { user, control, value } = host(inputs.OtpInput);
    await user.click(control);
    await user.paste(text);
    expect([control.value, value()]).toEqual(["001234", "001234"]);
  });

  test("a key that doesn't belong is refused", async () => {
    const { user, control, value } = host(inputs.OtpInput);
    await user.type(control, "12x345678");
    expect([control.value, value()]).toEqual(["123456", "123456"]);
  });

  test.each([
    ["1234567890123456789", "Enter at most 18 characters"],
    ["12.5", "Enter digits only"],
  ])("a paste of %s is kept whole and flagged", async (text, message) => {
    const { user, control, value, problem } = host(inputs.DigitsInput);
    await user.click(control);
    await user.paste(text);
    expect([control.value, value(), problem()]).toEqual([text, null, message]);
  });
});

describe("phones", () => {
  test.each(["0812-3456-7890", "(0812) 3456 7890", "+62 812 3456 7890"])(
    "%s is read",
    async (text) => {
      const { user, control, value } = host(inputs.PhoneInput, { country: "ID" });
      await screen.findByRole("button", { name: "Country: Indonesia +62" });
      await user.type(control, text);
      expect(value()).toBe("+6281234567890");
    },
  );

  test("a pasted dial code switches the country", async () => {
    const { user, control, value } = host(inputs.PhoneInput, { country: "ID" });
    await user.click(control);
    await user.paste("+44 (0)20 7946 0958");
    await screen.findByRole("button", { name: "Country: United Kingdom +44" });
    expect(value()).toBe("+442079460958");
  });

  test("picking a country reads the typed number again", async () => {
    const { user, control, value, problem } = host(inputs.PhoneInput, { country: "US" });
    const picker = await screen.findByRole("button", { name: /United States/ });
    await user.type(control, "020 7946 0958");
    expect([value(), problem()]).toEqual([null, "Enter a valid phone number"]);
    await user.click(picker);
    await user.keyboard("united king{Enter}");
    expect([value(), problem()]).toEqual(["+442079460958", null]);
    expect(control).toHaveFocus();
  });
});

describe("moments in the browser's own picker", () => {
  const mount = (Input, props) => host(Input, { ...props, nativePicker: true });
  const enter = (control, value) => fireEvent.change(control, { target: { value } });
  const timezone = "America/New_York";

  test("the zone is visible, and a loaded moment keeps its milliseconds", () => {
    const value = new Date("2025-03-01T09:00:07.250+05:30");
    const { control, ref, log } = mount(inputs.DateTimeInput, { value, offset: "+05:30" });
    fireEvent.blur(control);
    expect(control.value).toMatch(/^2025-03-01T09:00:07/);
    expect(control).toHaveAccessibleDescription("UTC+05:30");
    expect(ref.current.getValue()).toBe(value);
    expect(log).toEqual([]);
  });

  test("a skipped hour stays on show as an error", () => {
    const { control, value, problem } = mount(inputs.DateTimeInput, { timezone });
    enter(control, "2025-03-09T02:30");
    expect([control.value, value()]).toEqual(["2025-03-09T02:30", null]);
    expect(problem()).toMatch(/doesn't exist in America\/New_York/);
  });

  test("a repeated hour takes the earlier instant, and offers the later", async () => {
    const { user, control, value } = mount(inputs.DateTimeInput, { timezone });
    enter(control, "2025-11-02T01:30");
    expect(value()).toEqual(new Date("2025-11-02T05:30Z"));
    await user.click(screen.getByLabelText("Later (UTC-05:00)"));
    expect([control.value, value()]).toEqual(["2025-11-02T01:30", new Date("2025-11-02T06:30Z")]);
  });

  test("min and max are moments, and include themselves", () => {
    const [min, max] = [new Date("2025-06-01T12:00Z"), new Date("2025-06-02T12:00Z")];
    const { control, value, problem } = mount(inputs.DateTimeInput, { timezone, min, max });
    enter(control, "2025-06-01T07:59");
    expect(problem()).toMatch(/Jun 1, 2025, 8:00.AM EDT or later/);
    enter(control, "2025-06-02T08:01");
    expect([value(), problem()]).toEqual([null, expect.stringMatching(/or earlier/)]);
    enter(control, "2025-06-02T08:00");
    expect([value(), problem()]).toEqual([max, null]);
  });

  test("a picked zone keeps the clock and moves the moment", async () => {
    const onTimezoneChange = vi.fn();
    const { user, control, value } = mount(inputs.DateTimeInput, {
      timezone: "pick",
      onTimezoneChange,
    });
    enter(control, "2025-03-01T09:00");
    await user.click(screen.getByRole("button", { name: /Time zone/ }));
    await user.keyboard("kathmandu{Enter}");
    expect([control.value, value()]).toEqual(["2025-03-01T09:00", new Date("2025-03-01T03:15Z")]);
    expect(onTimezoneChange).toHaveBeenCalledOnce();
  });

  test("an unknown zone is named", () => {
    expect(() => renderToString(<inputs.DateTimeInput timezone="Mars/Base" />)).toThrow(
      /"Mars\/Base"/,
    );
  });

  test("a loaded date that is none is mended as text", async () => {
    const { user, control, value } = mount(inputs.DateInput, { value: "2025-02-30" });
    await user.type(control, "{Backspace}{Backspace}28{Tab}");
    expect([control.type, value()]).toEqual(["date", "2025-02-28"]);
  });
});
