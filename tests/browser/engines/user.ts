import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { expectAccessible } from "../harness.ts";
import type { Driver } from "./driver.ts";

const testingLibrary = readFileSync(
  createRequire(import.meta.url).resolve(
    "@testing-library/dom/dist/@testing-library/dom.umd.min.js",
  ),
  "utf8",
);

/** Elements as a user finds them. A string is the whole name, and a pattern a part of it. */
export interface Target {
  by: "role" | "label" | "text";
  role?: string;
  pattern?: string;
  within?: Target;
}

type Name = string | RegExp;

const escape = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** A required field's label may end in an asterisk. */
const toPattern = (name: Name) =>
  typeof name === "string" ? `^${escape(name)}\\s*\\*?$` : name.source;

export const role = (kind: string, name?: Name, within?: Target): Target => ({
  by: "role",
  role: kind,
  pattern: name && toPattern(name),
  within,
});
export const label = (name: Name, within?: Target): Target => ({
  by: "label",
  pattern: toPattern(name),
  within,
});
export const text = (name: Name, within?: Target): Target => ({
  by: "text",
  pattern: toPattern(name),
  within,
});

/** Runs in the page, so it may use nothing from this file. */
function inspect({ target, shouldScroll }: { target: Target; shouldScroll: boolean }) {
  const queries = window.TestingLibraryDom;
  function findAll({ by, role: kind, pattern, within }: Target): HTMLElement[] {
    const name = pattern ? new RegExp(pattern) : undefined;
    return (within ? findAll(within) : [document.body]).flatMap((scope) => {
      if (by === "role") return queries.queryAllByRole(scope, kind, { name });
      if (by === "text") return queries.queryAllByText(scope, name);
      return queries.queryAllByLabelText(scope, name, {
        selector: "input, select, textarea, [role=combobox]",
      });
    });
  }
  const shown = findAll(target).filter((element) => element.getClientRects().length > 0);
  if (shouldScroll) shown[0]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  // On a busy machine an animation stands still until the next frame, and then jumps.
  const animated = document
    .getAnimations()
    .filter(({ playState }) => playState === "running")
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map(({ effect }) => (effect as KeyframeEffect).target);
  return shown.map((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    // Near the start, clear of any button at the end.
    const point = { x: left + Math.min(width / 2, 18), y: top + height / 2 };
    const hit = document.elementFromPoint(point.x, point.y);
    const labels = Array.from(element.labels ?? []);
    return {
      ...point,
      isReachable: [element, ...labels].some((part) => part.contains(hit)),
      isAnimated: animated.some((part) => part?.contains(element)),
      isFocused: element === document.activeElement,
      isInvalid: element.getAttribute("aria-invalid") === "true",
      text: element.innerText.trim(),
      value: element.value ?? null,
    };
  });
}

export type User = ReturnType<typeof createUser>;

/** Acts on a page by roles and labels, in the same way in each browser. */
export function createUser(driver: Driver) {
  const findAll = (target: Target, shouldScroll = false) =>
    driver.evaluate(inspect, { target, shouldScroll });
  const poll = <Value>(target: Target, read: () => Promise<Value>) =>
    expect.poll(read, { message: JSON.stringify(target), intervals: [20, 50, 100, 250] });

  /** Waits for exactly one such element, uncovered and at rest, and clicks it. */
  async function click(target: Target) {
    let last = { x: NaN, y: NaN };
    await poll(target, async () => {
      const found = await findAll(target, true);
      const before = last;
      last = found[0] ?? last;
      return found.map(({ x, y, isReachable, isAnimated }) => ({
        isReachable,
        isAtRest: !isAnimated && x === before.x && y === before.y,
      }));
    }).toEqual([{ isReachable: true, isAtRest: true }]);
    await driver.click(last.x, last.y);
  }

  async function press(...keys: string[]) {
    for (const key of keys) await driver.press(key);
  }

  async function tabTo(target: Target) {
    await poll(target, () => findAll(target)).toHaveLength(1);
    for (let presses = 0; presses < 80 && !(await findAll(target))[0]!.isFocused; presses++) {
      await driver.press("Tab");
    }
    await poll(target, () => findAll(target)).toMatchObject([{ isFocused: true }]);
  }

  return {
    click,
    tabTo,
    press,
    type: (typed: string) => driver.type(typed),

    async open(url: string) {
      await driver.goto("about:blank");
      await driver.goto(url);
      await driver.evaluate(testingLibrary);
    },

    /** Fills the focused native date or time. Browsers differ in when a part moves on by itself. */
    async typeParts(...parts: string[]) {
      for (const [index, part] of parts.entries()) {
        await press(...Array(index).fill("ArrowLeft"), ...Array(index).fill("ArrowRight"));
        await driver.type(part);
      }
    },

    /** Types in place of what a text box holds. */
    async fill(target: Target, typed: string) {
      await click(target);
      await poll(target, () => findAll(target)).toMatchObject([{ isFocused: true }]);
      await driver.evaluate(() => document.activeElement.select());
      await driver.type(typed);
    },

    /** The state of each such element on show, read again until the assertion holds. */
    expect: (target: Target) => poll(target, () => findAll(target)),
    expectTexts: (target: Target, most?: number) =>
      poll(target, async () =>
        (await findAll(target)).slice(0, most).map((element) => element.text),
      ),
    expectAccessible: () => expectAccessible(driver),
  };
}
