import type { Page } from "@playwright/test";
import { fields, lineFields, startValues } from "../fixtures/everyday/order.ts";
import { showsLengthError } from "../fixtures/formWork.ts";
import { aimAt, mount } from "../runner/actions.ts";
import type { Contestant, Suite } from "../runner/suite.ts";

async function expectShown(page: Page, count: number): Promise<void> {
  const found = await page.locator("#root :is(input, select):visible").count();
  if (found !== count) throw new Error(`Expected ${count} inputs on show, found ${found}.`);
}

async function focusFirstInput(): Promise<void> {
  for (let wait = 0; wait < 600; wait++) {
    const input = document.querySelector("input");
    if (input) return input.focus();
    await new Promise((wake) => setTimeout(wake, 100));
  }
  throw new Error(`No input was drawn: ${document.body.innerText}`);
}

function scriptKilobytes(): number {
  const scripts = performance
    .getEntriesByType("resource")
    .filter((entry) => entry instanceof PerformanceResourceTiming)
    .filter(({ name }) => name.endsWith(".js"));
  return scripts.reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0) / 1000;
}

const addButton = "button:has-text('Add')";

export const suite: Suite<Contestant & { addLine: string }> = {
  title: "Form: 40 fields with conditions and line items, on a CPU slowed four times",
  contestants: [
    { name: "formtable", page: "everyday-formtable", addLine: addButton },
    { name: "RJSF", page: "everyday-rjsf", addLine: ".btn-add" },
    { name: "JSON Forms", page: "everyday-jsonforms", addLine: addButton },
    { name: "Formily", page: "everyday-formily", addLine: addButton },
    { name: "react-hook-form, by hand", page: "everyday-hook-form", addLine: addButton },
  ],
  works: [
    { name: "From loading to the first key", unit: "ms", reach: 1 },
    { name: "Load and mount", unit: "ms" },
    { name: "First key", unit: "ms" },
    { name: "Tick a condition", unit: "ms" },
    { name: "Add a line", unit: "ms" },
    { name: "Script with React, minified, in kB", unit: "" },
  ],
  async sample({ page, contestant, time, record }) {
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });

    const loading = await time("Load and mount", async () => {
      await mount(page);
      await page.evaluate(focusFirstInput);
    });
    const typing = await time("First key", () => page.keyboard.press("a"));
    if (!(await showsLengthError(page))) throw new Error("The first key showed no error.");
    record("From loading to the first key", loading + typing);
    record("Script with React, minified, in kB", await page.evaluate(scriptKilobytes));

    const shownBy = (box?: string): number => fields.filter((one) => one.shownBy === box).length;
    const atFirst = shownBy() + startValues.lines.length * lineFields.length;
    await expectShown(page, atFirst);
    await time("Tick a condition", await aimAt(page, "[type=checkbox]"));
    await expectShown(page, atFirst + shownBy("business"));
    await time("Add a line", await aimAt(page, contestant.addLine));
    await expectShown(page, atFirst + shownBy("business") + lineFields.length);
  },
};
