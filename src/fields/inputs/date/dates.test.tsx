import { fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { DateInput, DateTimeInput, SchemaForm, SchemaTable } from "formtable";
import { useState } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { host } from "../../../../tests/unit/inputs/host.js";
import { firstWeekday } from "./firstWeekday.js";

const timezone = "America/New_York";
const reported = (log) =>
  log.filter(([kind, value]) => kind === "changing" && value).map(([, value]) => value);
const dayButton = (name: string) => screen.findByLabelText(new RegExp(name));
const openCalendar = () => userEvent.click(screen.getByRole("button", { name: "Calendar" }));

async function pick(name: string) {
  await openCalendar();
  await userEvent.click(await dayButton(name));
}

beforeAll(() => import("./Calendar.js"), 60_000);
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("typing", () => {
  test.each([
    ["en-US", "2026-12-20", "2026-12-20", "12/20/2026"],
    ["en-US", "1/2/2026", "2026-01-02", "01/02/2026"],
    ["de-DE", "04.03.2026", "2026-03-04", "04.03.2026"],
    ["ja", "2026/1/25", "2026-01-25", "2026/01/25"],
    ["ja", "2026/1/2", "2026-01-02", "2026/01/02"],
  ])("in %s, %s reports %s and no other day", async (locale, keys, day, shown) => {
    const { user, control, log } = host(DateInput, { locale });
    await user.type(control, `${keys}{Tab}`);
    expect([reported(log), log.at(-1), control.value]).toEqual([[day], ["change", day], shown]);
  });

  test("a morning hour is not reported on the way to its PM", async () => {
    const { user, control, log } = host(DateTimeInput, { timezone });
    await user.type(control, "3/4/2026 3:07 pm{Tab}");
    expect(reported(log)).toEqual([new Date("2026-03-04T20:07Z")]);
    expect(control).toHaveValue("03/04/2026 3:07 PM");
  });

  test("Enter reads a text that was held back, before the host submits", async () => {
    const save = vi.fn();
    function Host() {
      const [day, setDay] = useState<string | null>();
      return <DateInput value={day} onChanging={setDay} onSubmit={() => save(day)} />;
    }
    render(<Host />);
    await userEvent.type(screen.getByRole("textbox"), "2026-12-2{Enter}");
    expect(save.mock.calls).toEqual([["2026-12-02"]]);
    expect(screen.getByRole("textbox")).toHaveValue("12/02/2026");
  });

  test.each([
    ["12/20/26", DateInput, "Enter the year with four digits"],
    ["20/12/2026", DateInput, "Enter the date as MM/DD/YYYY"],
    ["2/30/2026", DateInput, "Enter a complete, valid date"],
    ["12/20/2026", DateTimeInput, "Enter a complete, valid date and time"],
    ["3/9/2025 2:30", DateTimeInput, expect.stringContaining("doesn't exist")],
  ])("%s stays on show as an error", async (keys, Input, error) => {
    const { user, control, log, problem } = host(Input, { timezone });
    await user.type(control, `${keys}{Enter}{Tab}`);
    expect([control.value, reported(log), problem()]).toEqual([keys, [], error]);
    expect(control).toBeInvalid();
  });

  test("a pasted offset names the moment, which is then shown in the box's zone", async () => {
    const { user, control, value } = host(DateTimeInput, { timezone, locale: "de-DE" });
    await user.click(control);
    await user.paste("2025-11-02T13:30:15.250+07:00");
    await user.tab();
    expect(value()).toEqual(new Date("2025-11-02T06:30:15.250Z"));
    expect(control).toHaveValue("02.11.2025 01:30:15");
    expect(screen.getByLabelText("Later (UTC-05:00)")).toBeChecked();
  });

  test("a picked zone keeps the clock and moves the moment", async () => {
    const { user, control, value } = host(DateTimeInput, { timezone: "pick" });
    await user.type(control, "3/1/2025 9:00");
    await user.click(screen.getByRole("button", { name: /Time zone/ }));
    await user.keyboard("kathmandu{Enter}");
    expect([control.value, value()]).toEqual(["03/01/2025 9:00 AM", new Date("2025-03-01T03:15Z")]);
  });

  test("another locale rewrites the text and keeps the day", async () => {
    const { user, control, value, setProps } = host(DateInput, { locale: "en-US" });
    await user.type(control, "3/4/2026");
    setProps({ locale: "en-GB" });
    expect([control.value, control.placeholder]).toEqual(["04/03/2026", "DD/MM/YYYY"]);
    expect(value()).toBe("2026-03-04");
  });

  test("a day outside the limits is reported, and a native form refuses it", async () => {
    const { user, control, value, setProps } = host(DateInput, { max: "2026-03-01" });
    await user.type(control, "3/4/2026");
    expect(value()).toBe("2026-03-04");
    expect(control.validationMessage).toBe("Enter 03/01/2026 or earlier");
    setProps({ max: undefined });
    expect(control).toBeValid();
  });
});

describe("the calendar", () => {
  test("offers only the days, months and years within the limits", async () => {
    const props = { min: "2020-02-10", max: "2020-03-05" };
    const { control, value } = host(DateInput, props);
    await openCalendar();
    expect(await dayButton("March 6, 2020")).toBeDisabled();
    expect(screen.getByLabelText("Year")).toHaveTextContent(/^2020$/);
    expect(screen.getByLabelText("Month")).toHaveTextContent(/^FebMar$/);
    expect(screen.queryByText("Today")).toBeNull();
    await userEvent.click(screen.getByLabelText("Previous month"));
    expect(await dayButton("February 9, 2020")).toBeDisabled();
    await userEvent.click(await dayButton("February 10, 2020"));
    expect([value(), control.value]).toEqual(["2020-02-10", "02/10/2020"]);
    expect(control).toHaveFocus();
  });

  test("keeps a moment's time, even into an hour that the day skips", async () => {
    const first = new Date("2025-03-08T07:30:15Z");
    const { control, value, problem } = host(DateTimeInput, { timezone, value: first });
    await pick("March 9, 2025");
    expect([control.value, value()]).toEqual(["03/09/2025 2:30:15 AM", null]);
    expect(problem()).toMatch(/doesn't exist/);
    await pick("March 10, 2025");
    expect([value(), problem()]).toEqual([new Date("2025-03-10T06:30:15Z"), null]);
  });

  test("leaves a moment alone when its own day is picked", async () => {
    const { log } = host(DateTimeInput, { timezone, value: new Date("2025-11-02T06:30:00.250Z") });
    await pick("November 2, 2025");
    expect(log).toEqual([]);
  });

  test("gives an empty moment the day's first time that is in range", async () => {
    const [min, max] = [new Date("2020-06-01T12:00:30Z"), new Date("2020-06-20T12:00Z")];
    const { user, control } = host(DateTimeInput, { timezone, min, max });
    await pick("June 1, 2020");
    expect(control).toHaveValue("06/01/2020 8:01 AM");
    await user.clear(control);
    await pick("June 2, 2020");
    expect(control).toHaveValue("06/02/2020 12:00 AM");
  });

  test("starts the week on the same day where Intl has no week data", () => {
    const locales = ["en-US", "en-GB", "de", "ja", "ar", "ar-MA", "pt-BR", "dv"];
    const days = [0, 1, 1, 0, 6, 1, 0, 5];
    expect(locales.map(firstWeekday)).toEqual(days);
    const bare = { weekInfo: { value: undefined }, getWeekInfo: { value: undefined } };
    const { Locale } = Intl;
    vi.spyOn(Intl, "Locale").mockImplementation(function (tag) {
      return Object.defineProperties(new Locale(tag), bare);
    });
    expect(locales.map(firstWeekday)).toEqual(days);
  });
});

test("a touch screen gets the native control after hydration, in the same element", () => {
  vi.stubGlobal("matchMedia", () => Object.assign(new EventTarget(), { matches: true }));
  const onChange = vi.fn();
  const onRecoverableError = vi.fn();
  const element = <DateInput value="2026-03-04" onChange={onChange} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(element);
  const control = container.querySelector("input");
  render(element, { container, hydrate: true, onRecoverableError });
  expect([control.type, control.value]).toEqual(["date", "2026-03-04"]);
  expect([onChange.mock.calls, onRecoverableError.mock.calls]).toEqual([[["2026-03-04"]], []]);
});

describe("under a schema", () => {
  const fields = [
    { name: "day", type: "date" },
    { name: "at", type: "datetime", timezone, max: "2026-03-10" },
  ];

  test("a form takes its locale, the hint and the limits, and keeps an untouched moment", async () => {
    const onSubmit = vi.fn();
    const at = "2026-03-04T10:00:07.123456+07:00";
    const schema = { fields: [{ ...fields[0], nativePicker: true }, fields[1]] };
    render(<SchemaForm schema={schema} locale="de-DE" value={{ at }} onSubmit={onSubmit} />);
    expect(screen.getByLabelText("Day")).toHaveAttribute("type", "date");
    expect(screen.getByLabelText("At")).toHaveValue("03.03.2026 22:00:07");
    await openCalendar();
    expect(await dayButton("11. März 2026")).toBeDisabled();
    await userEvent.keyboard("{Escape}");
    await userEvent.type(screen.getByLabelText("At"), "{Enter}");
    await vi.waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ at }));
  });

  test("a filter refuses half a date, and applies one that Enter completes", async () => {
    const data = [
      { id: 1, day: "2026-12-01" },
      { id: 2, day: "2026-12-05" },
    ];
    render(<SchemaTable schema={{ fields: [fields[0]] }} data={data} />);
    fireEvent.click(screen.getByRole("button", { name: "Filter" }));
    const to = await screen.findByLabelText("To", undefined, { timeout: 20_000 });
    await userEvent.type(screen.getByLabelText("From"), "1/1/2026");
    await userEvent.type(to, "12/2/26{Enter}");
    expect(screen.getByRole("alert")).toHaveTextContent("Enter the year with four digits");
    await userEvent.clear(to);
    await userEvent.type(to, "2026-12-2{Enter}");
    await vi.waitFor(() => expect(screen.queryByText("Dec 5, 2026")).toBeNull());
    expect(screen.getByText("Dec 1, 2026")).toBeVisible();
  }, 30_000);
});
