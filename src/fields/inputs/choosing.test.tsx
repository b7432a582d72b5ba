import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import { host } from "../../../tests/unit/inputs/host.js";
import * as inputs from "formtable";

const odd = [0, "0", false, null, "", new Date(0), { a: 1 }].map((value, index) => {
  return { label: `Option ${index}`, value };
});
const cities = ["Oslo", "Łódź", "São Paulo", "Salvador"].map((label) => ({
  label,
  value: label[0] + label.length,
}));
const option = (name) => screen.findByRole("option", { name });

const pickers = {
  SelectInput: (user, control, label) => user.selectOptions(control, label),
  RadioInput: (user, _, label) => user.click(screen.getByLabelText(label)),
  async ComboboxInput(user, control, label) {
    await user.click(control);
    await user.click(await option(label));
  },
};

describe.each(Object.entries(pickers))("%s", (name, pick) => {
  test("keeps the exact type of each option's value", async () => {
    const { user, control, value } = host(inputs[name], { options: odd });
    for (const { label, value: expected } of odd) {
      await pick(user, control, label);
      expect(value()).toBe(expected);
    }
  });

  test("shows a value outside the options, and keeps it", () => {
    const { control, ref } = host(inputs[name], { options: cities, value: "Atlantis" });
    if (name === "RadioInput") expect(screen.getByLabelText("Atlantis")).toBeChecked();
    else expect(control).toHaveDisplayValue("Atlantis");
    expect(ref.current.getValue()).toBe("Atlantis");
  });

  test("tells apart options with one value by their ids", async () => {
    const options = ["Canada", "United States"].map((label) => ({ label, id: label, value: "+1" }));
    const { user, control } = host(inputs[name], { options });
    await pick(user, control, "United States");
    if (name === "RadioInput") expect(screen.getByLabelText("United States")).toBeChecked();
    else expect(control).toHaveDisplayValue("United States");
  });
});

test.each([
  [odd, 0, undefined],
  [cities, "O4", null],
])("the empty entry is null, unless null is an option (%#)", async (options, value, empty) => {
  const { user, control, log } = host(inputs.SelectInput, { options, value, emptyLabel: "None" });
  await user.selectOptions(control, "None");
  expect(log.at(-1)).toEqual(["change", empty]);
  expect(control).toHaveDisplayValue("None");
});

test("only optional radios can be cleared", async () => {
  const { user, value, setProps } = host(inputs.RadioInput, {
    options: cities,
    value: "O4",
    isRequired: true,
  });
  expect(screen.queryByRole("button")).toBeNull();
  setProps({ isRequired: false });
  await user.click(screen.getByRole("button", { name: "Clear" }));
  expect(value()).toBeNull();
  expect(screen.queryByRole("radio", { checked: true })).toBeNull();
});

test("a checkbox for a value outside the options stays when it is unticked", async () => {
  const { user, value } = host(inputs.CheckboxesInput, { options: cities, value: ["gone", "O4"] });
  await user.click(screen.getByLabelText("gone"));
  expect(value()).toEqual(["O4"]);
  await user.click(screen.getByLabelText("gone"));
  expect(value()).toEqual(["O4", "gone"]);
});

describe("searching", () => {
  test("ignores accents, reports nothing until a pick, and Enter picks without submitting", async () => {
    const onSubmit = vi.fn();
    const { user, control, log } = host(inputs.ComboboxInput, { options: cities, onSubmit });
    await user.type(control, "sa{ArrowDown}");
    expect(screen.getAllByRole("option")).toHaveLength(2);
    expect(control).toHaveAttribute("aria-activedescendant", (await option("São Paulo")).id);
    expect(log).toEqual([]);
    await user.keyboard("{Enter}");
    expect([control.value, log.at(-1)]).toEqual(["São Paulo", ["change", "S9"]]);
    expect(onSubmit).not.toHaveBeenCalled();
    await user.keyboard("{Enter}");
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test("Escape goes back; leaving picks an exact label, flags other text, and clears on none", async () => {
    const { user, control, value, problem } = host(inputs.ComboboxInput, {
      options: cities,
      value: "O4",
    });
    await user.type(control, "zz{Escape}");
    expect(control).toHaveValue("Oslo");
    await user.clear(control);
    await user.keyboard("lodz{Tab}");
    expect([control.value, value()]).toEqual(["Łódź", "Ł4"]);
    await user.clear(control);
    await user.keyboard("Sal{Tab}");
    expect([control.value, value(), problem()]).toEqual(["Sal", null, "Choose one of the options"]);
    await user.clear(control);
    await user.tab();
    expect([control.value, value(), problem()]).toEqual(["", null, null]);
  });

  test("draws few of 10,000 options, and reaches the last", async () => {
    const options = Array.from({ length: 10_000 }, (_, value) => ({
      label: `Part ${value}`,
      value,
    }));
    const { user, control, value } = host(inputs.ComboboxInput, { options });
    await user.type(control, "{ArrowUp}");
    expect(screen.getAllByRole("option").length).toBeLessThan(50);
    await user.keyboard("{Enter}");
    expect(value()).toBe(9999);
  });

  test("several are picked in turn, and removed by button or Backspace", async () => {
    const { user, control, value } = host(inputs.MultiSelectInput, {
      options: cities,
      value: ["gone"],
    });
    await user.type(control, "osl{Enter}lod{Enter}");
    expect(value()).toEqual(["gone", "O4", "Ł4"]);
    expect(control).toHaveAccessibleDescription("gone Oslo Łódź");
    await user.keyboard("{Backspace}");
    await user.click(screen.getByRole("button", { name: "Remove gone" }));
    expect(value()).toEqual(["O4"]);
  });
});

describe("a source", () => {
  /** A source whose answers the test gives by hand. */
  function manualSource() {
    const requests = [];
    const load = (request) =>
      new Promise((resolve, reject) => requests.push({ ...request, resolve, reject }));
    const nth = async (index) => {
      await waitFor(() => expect(requests[index]).toBeDefined());
      return requests[index];
    };
    return { source: { load }, requests, nth };
  }
  const answer = (request, labels, hasMore = false) =>
    act(async () =>
      request.resolve({ options: labels.map((label) => ({ label, value: label })), hasMore }),
    );
  const listed = () => screen.queryAllByRole("option").map((row) => row.textContent);

  test.each(["ComboboxInput", "MultiSelectInput"])(
    "%s looks up a saved value's label",
    async (name) => {
      const source = { load: vi.fn(), lookup: async () => [{ label: "Tromsø", value: 400 }] };
      const { control } = host(inputs[name], {
        source,
        value: name === "ComboboxInput" ? 400 : [400],
      });
      await waitFor(() =>
        expect(control.value || control.parentElement.textContent).toBe("Tromsø"),
      );
      expect(source.load).not.toHaveBeenCalled();
    },
  );

  test("new params abort the old request and drop its late answer; equal ones don't", async () => {
    const { source, requests, nth } = manualSource();
    const { user, control, setProps } = host(inputs.ComboboxInput, {
      source,
      params: { country: "A" },
    });
    await user.click(control);
    const slow = await nth(0);
    expect(screen.getByRole("status")).toHaveTextContent("Loading…");
    setProps({ params: { country: "A" }, source: { ...source } });
    expect(slow.signal.aborted).toBe(false);
    setProps({ params: { country: "B" } });
    await answer(await nth(1), ["Bern"]);
    await answer(slow, ["Aarau"]);
    expect([slow.signal.aborted, requests[1].params, listed()]).toEqual([
      true,
      { country: "B" },
      ["Bern"],
    ]);
  });

  test("typing is sent once it pauses", async () => {
    vi.useFakeTimers();
    const { source, requests } = manualSource();
    const { control } = host(inputs.ComboboxInput, { source });
    for (const value of ["o", "os", "osl"]) {
      fireEvent.change(control, { target: { value } });
      act(() => vi.advanceTimersByTime(150));
    }
    act(() => vi.advanceTimersByTime(100));
    vi.useRealTimers();
    expect(requests.map(({ search }) => search)).toEqual(["osl"]);
  });

  test("the next page loads at the end of the list, and a failed one is tried again", async () => {
    const { source, nth } = manualSource();
    const { user, control, value } = host(inputs.ComboboxInput, { source });
    await user.click(control);
    await answer(await nth(0), ["Aarau"], true);
    await user.keyboard("{ArrowDown}");
    const second = await nth(1);
    await act(async () => second.reject(new Error("Offline")));
    await user.click(screen.getByRole("button", { name: "Try again" }));
    const third = await nth(2);
    await answer(third, ["Bern"]);
    expect([third.page, listed()]).toEqual([2, ["Aarau", "Bern"]]);
    await user.keyboard("{ArrowDown}{Enter}");
    expect([control.value, value()]).toEqual(["Bern", "Bern"]);
  });
});
