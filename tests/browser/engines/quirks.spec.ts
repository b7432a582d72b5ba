import { PNG } from "pngjs";
import { tailwind3Css } from "../hosts/stylesheets.ts";
import type { Driver } from "./driver.ts";
import { expect, test as base } from "./fixtures.ts";
import { label, role, text } from "./user.ts";

const field = label("Field");

const test = base.extend({
  mount: ({ user, siteUrl }, provide) =>
    provide(async (input: string, props = {}, more = {}) => {
      const address = new URLSearchParams({ input, props: JSON.stringify(props), ...more });
      await user.open(`${await siteUrl("inputs")}?${address}`);
      await user.expect(field).toHaveLength(1);
    }),
});

const expectState = (driver: Driver, state: object) =>
  expect
    .poll(() => driver.evaluate(() => JSON.parse(document.querySelector("pre").innerText)))
    .toMatchObject(state);

for (const [input, before, after] of [
  ["DateInput", "2025-03-01", "2025-04-01"],
  ["TimeInput", "09:30", "04:30"],
]) {
  test(`Backspace in one part of a ${input} keeps the others`, async ({ user, driver, mount }) => {
    await mount(input, { value: before, nativePicker: true });
    await user.tabTo(field);
    await user.press("Backspace");
    await expectState(driver, { value: null, problem: expect.stringContaining("complete") });
    await user.type("04");
    await expectState(driver, { value: after, problem: null });
    await user.click(role("button", "Restore"));
    await user.expect(field).toMatchObject([{ value: before }]);
  });
}

test("Backspace in one part of a moment keeps the others", async ({ user, driver, mount }) => {
  await mount("DateTimeInput", { timezone: "UTC", nativePicker: true });
  await user.tabTo(field);
  await user.typeParts("03", "01", "2027", "09", "00", "A");
  await expectState(driver, { value: "2027-03-01T09:00:00.000Z" });
  await user.press(...Array(6).fill("ArrowLeft"), "Backspace");
  await expectState(driver, { value: null, problem: expect.stringContaining("complete") });
  await user.type("04");
  await expectState(driver, { value: "2027-04-01T09:00:00.000Z", problem: null });
});

test("in WebKit, an empty date shows no digits", async ({ driver, mount, engine }) => {
  test.skip(engine !== "webkit", "The others show letters, as in mm/dd/yyyy");
  /** With the text in a colour that nothing else on the screen has, how many pixels it covers. */
  async function textPixels() {
    await driver.evaluate(() => {
      document.querySelector("#field").style.cssText = "color: #f0f; font-size: 24px";
    });
    const { data } = PNG.sync.read(Buffer.from(await driver.screenshot()));
    return data.filter((red, at) => at % 4 === 0 && Math.min(red, data[at + 2]) - data[at + 1] > 99)
      .length;
  }
  await mount("DateInput", { value: "2025-03-01", nativePicker: true });
  await expect.poll(textPixels).toBeGreaterThan(100);
  await mount("DateInput", { nativePicker: true });
  await expect.poll(textPixels).toBe(0);
  expect(
    await driver.evaluate(() => document.querySelector("#field").matches("[data-empty]")),
  ).toBe(true);
});

for (const [language, shown] of [
  ["C", "1,234.50"],
  ["", "1,234.50"],
  ["de_DE.UTF-8@euro", "1.234,50"],
]) {
  test(`the browser's language may be "${language}"`, async ({ user, mount }) => {
    await mount("MoneyInput", { value: 1234.5, currency: "EUR" }, { language });
    await user.expect(field).toMatchObject([{ value: shown }]);
  });
}

test("a centred Hero keeps its prefix beside the text", async ({ user, driver, mount }) => {
  await mount("HeroInput", { align: "center", prefix: "Rp" });
  const measure = () =>
    driver.evaluate(() => {
      const input = document.querySelector("#field");
      const [box, prefix, typed] = [".ft-control", ".ft-hero-prefix", "#field"].map((selector) =>
        document.querySelector(selector).getBoundingClientRect(),
      );
      return {
        offCentre: Math.abs(prefix.left - box.left - (box.right - typed.right)),
        isClipped: input.scrollWidth > input.clientWidth,
        width: typed.width,
      };
    });
  await user.fill(field, "50");
  const short = await measure();
  expect(short.width).toBeLessThan(50);
  await user.type("0WW");
  const long = await measure();
  expect(long.width).toBeGreaterThan(short.width * 2);
  for (const { offCentre, isClipped } of [short, long]) {
    expect(offCentre).toBeLessThan(2);
    expect(isClipped).toBe(false);
  }
});

test("a phone's flag is drawn without an emoji font", async ({ driver, mount }) => {
  await mount("PhoneInput", { country: "JP" });
  const flag = () =>
    driver.evaluate(() => {
      const disc = document.querySelector(".ft-flag circle");
      return (
        disc && { width: disc.getBoundingClientRect().width, text: disc.closest("span").innerText }
      );
    });
  await expect.poll(async () => (await flag())?.width).toBeGreaterThan(5);
  expect((await flag()).text.trim()).toBe("");
});

test("End reaches the last of a million rows, under the header", async ({
  user,
  driver,
  siteUrl,
}) => {
  await user.open(`${await siteUrl("table")}?rows=1000000&virtual`);
  await user.expect(text("Amara 1")).toHaveLength(1);
  await user.tabTo(role("group", "Table content"));
  await user.press("End");
  await user.expect(text("Amara 1000000")).toMatchObject([{ isReachable: true }]);
  await user.expect(role("columnheader", "Email")).toMatchObject([{ isReachable: true }]);
  await user.press("Home");
  await user.expect(text("Amara 1")).toMatchObject([{ isReachable: true }]);
  expect(await driver.evaluate(() => document.querySelectorAll("tr").length)).toBeLessThan(50);
});

test("undoing resets keeps logical padding and borders", async ({ user, driver, siteUrl }) => {
  await user.open(`${await siteUrl("looks/default")}?table`);
  await user.expect(role("button", "Filter")).toHaveLength(1);
  const found = await driver.evaluate(() => {
    const styleOf = (selector) => getComputedStyle(document.querySelector(selector));
    const { borderTopWidth, borderBottomWidth } = styleOf(".ft-table-row + .ft-table-row > td");
    const rule = parseFloat(borderTopWidth) + parseFloat(borderBottomWidth);
    return { padding: styleOf(".ft-button[aria-haspopup=dialog]").paddingLeft, rule };
  });
  expect(found).toEqual({ padding: "8px", rule: 1 });
});

for (const screen of ["headline", "admin"]) {
  test(`Tailwind 3's reset changes no box in the ${screen}`, async ({ user, driver, siteUrl }) => {
    await user.open(`${await siteUrl("looks/default")}?${screen}`);
    await user.expect(role("button", /^(Submit|Next page)$/)).toHaveLength(1);
    const [before, after] = await driver.evaluate(
      (css) => {
        const main = document.querySelector("main");
        main.style.cssText = "position: fixed; inset: 0; font-family: sans-serif";
        const boxes = () =>
          Array.from(main.querySelectorAll("*:not(option, optgroup, svg *)"), (element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            const { borderTopWidth, backgroundColor } = getComputedStyle(element);
            const look = [x, y, width, height, borderTopWidth, backgroundColor];
            return `${element.getAttribute("class")} ${look.join(" ")}`;
          });
        const bare = boxes();
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        document.adoptedStyleSheets = [sheet];
        return [bare, boxes()];
      },
      await tailwind3Css(),
    );
    expect(after).toEqual(before);
  });
}
