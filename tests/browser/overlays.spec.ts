import { expect, expectAccessible, test as base } from "./harness.ts";

const test = base.extend({
  show: async ({ open }, provide) => {
    await provide((props = {}) =>
      open("overlays", `?${new URLSearchParams({ props: JSON.stringify(props) })}`),
    );
  },
});

const button = (page, text) => page.locator("button", { hasText: text });
const popover = (page) => page.locator(".ft-popover");

/** The popover's gap to each side of its target, and how far its edges are from the target's. */
function measure(page) {
  return popover(page).evaluate((element) => {
    const own = element.getBoundingClientRect();
    const target = document.querySelector("[aria-haspopup]").getBoundingClientRect();
    const distances = {
      top: target.top - own.bottom,
      bottom: own.top - target.bottom,
      left: target.left - own.right,
      right: own.left - target.right,
      startX: own.left - target.left,
      endX: own.right - target.right,
      startY: own.top - target.top,
      endY: own.bottom - target.bottom,
      x: own.left,
      width: own.width,
    };
    return {
      ...distances,
      centreX: (distances.startX + distances.endX) / 2,
      centreY: (distances.startY + distances.endY) / 2,
    };
  });
}

async function expectPlace(page, expected) {
  for (const [name, distance] of Object.entries(expected)) {
    await expect
      .poll(async () => Math.abs((await measure(page))[name] - distance), name)
      .toBeLessThan(1);
  }
}

test("each of the twelve placements is 8 px from its side, and aligned", async ({ page, show }) => {
  for (const side of ["top", "right", "bottom", "left"]) {
    for (const edge of ["start", "centre", "end"]) {
      await show({ placement: edge === "centre" ? side : `${side}-${edge}` });
      await button(page, "Open").click();
      const axis = side === "top" || side === "bottom" ? "X" : "Y";
      await expectPlace(page, { [side]: 8, [edge + axis]: 0 });
    }
  }
});

for (const [name, props, expected] of [
  ["noOffset leaves no gap", { noOffset: true }, { bottom: 0 }],
  ["lowOffset leaves 4 px", { lowOffset: true }, { bottom: 4 }],
  ["mediumOffset leaves 8 px", { mediumOffset: true }, { bottom: 8 }],
  ["highOffset leaves 16 px", { highOffset: true }, { bottom: 16 }],
  ["it flips where there is no room", { at: [500, 690] }, { top: 8 }],
  ["it stays without flip", { at: [500, 690], flip: false }, { bottom: 8 }],
  ["it shifts into view", { at: [10, 300] }, { x: 8, bottom: 8 }],
  ["it stays centred without shift", { at: [10, 300], shift: false }, { centreX: 0 }],
  ["auto takes the side with most room", { at: [850, 300], placement: "auto" }, { left: 8 }],
  [
    "auto-start is aligned too",
    { at: [20, 300], placement: "auto-start" },
    { right: 8, startY: 0 },
  ],
  ["stretch spans the container", { stretch: true }, { x: 500, width: 400 }],
  ["stretch does so out of flow too", { stretch: true, outOfFlow: true }, { x: 500, width: 400 }],
]) {
  test(name, async ({ page, show }) => {
    await show(props);
    await button(page, "Open").click();
    await expectPlace(page, expected);
  });
}

async function expectFocusPath(page, names) {
  for (const name of names) {
    await expect(name === "popover" ? popover(page) : button(page, name)).toBeFocused();
    await page.keyboard.press("Tab");
  }
}

test("focus enters, is trapped, and returns on Escape", async ({ page, show }) => {
  await show();
  await button(page, "Open").press("Enter");
  await expectFocusPath(page, ["First", "Second", "First"]);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(popover(page)).toBeHidden();
  await expect(button(page, "Open")).toBeFocused();
});

for (const [props, path] of [
  [{ initialFocus: 1 }, ["Second", "First"]],
  [{ focusOrder: ["floating", "content"] }, ["popover", "First", "Second", "popover"]],
  [{ focusOrder: ["reference", "content"] }, ["Open", "First", "Second", "Open"]],
  [
    { focusOrder: ["reference", "floating", "content"] },
    ["Open", "popover", "First", "Second", "Open"],
  ],
  [{ focusTrap: false }, ["First", "Second", "After"]],
]) {
  test(`focus follows ${JSON.stringify(props)}`, async ({ page, show }) => {
    await show(props);
    await button(page, "Open").click();
    await expectFocusPath(page, path);
  });
}

test("a click outside closes it, and returnFocus can be turned off", async ({ page, show }) => {
  await show({ returnFocus: false });
  await button(page, "Open").click();
  await page.mouse.click(5, 5);
  await expect(popover(page)).toBeHidden();
  await button(page, "Open").click();
  await expect(button(page, "First")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(popover(page)).toBeHidden();
  await expect(button(page, "Open")).not.toBeFocused();
});

test("out of flow, it escapes a transformed scrolling table and follows it", async ({
  page,
  show,
}) => {
  await show({ inside: "table", outOfFlow: true });
  await button(page, "Open").click();
  await page.locator("#scroller").evaluate((scroller) => scroller.scrollTo(0, 10));
  await expectPlace(page, { bottom: 8 });
  const isOnTop = await popover(page).evaluate((element) => {
    const { left, bottom } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 20, bottom - 4));
  });
  expect(isOnTop).toBe(true);
});

test("in a dialog, each Escape closes only the innermost thing", async ({ page, show }) => {
  await show({ inside: "dialog", outOfFlow: true });
  await button(page, "Edit").click();
  const openers = [
    () => button(page, "Open").click(),
    () => page.getByRole("combobox").click(),
    () => page.getByText("Hint").hover(),
  ];
  for (const open of openers) {
    await open();
    await expect(popover(page)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(popover(page)).toBeHidden();
    await expect(page.locator("dialog")).toBeVisible();
  }
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toBeHidden();
  await expect(button(page, "Edit")).toBeFocused();
});

test("a tooltip opens on hover and focus, describes its target and can be hovered", async ({
  page,
  show,
}) => {
  await show({ inside: "table" });
  const [target, tooltip] = [page.getByText("Hint"), page.getByRole("tooltip")];
  await target.hover();
  await expect(target).toHaveAccessibleDescription("Net Before tax");
  await tooltip.hover();
  await page.waitForTimeout(400);
  await expect(tooltip).toBeVisible();
  await page.mouse.move(5, 5);
  await expect(tooltip).toBeHidden();
  await button(page, "Open").press("Tab");
  await expect(tooltip).toBeVisible();
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a tap opens a tooltip, and a tap elsewhere closes it", async ({ page, show }) => {
    await show();
    await page.getByText("Hint").tap();
    await expect(page.getByRole("tooltip")).toBeVisible();
    await page.touchscreen.tap(5, 5);
    await expect(page.getByRole("tooltip")).toBeHidden();
  });
});

test("a tooltip with little room is still as tall as its text", async ({ page, show }) => {
  await page.setViewportSize({ width: 600, height: 240 });
  await show({ at: [100, 110], hint: "A long hint. ".repeat(50) });
  await page.getByText("Hint", { exact: true }).hover();
  const spill = await page
    .getByRole("tooltip")
    .evaluate((tip) => tip.scrollHeight - tip.clientHeight);
  // Only the arrow may stick out.
  expect(spill).toBeLessThan(8);
});
