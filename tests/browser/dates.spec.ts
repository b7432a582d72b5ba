import { expect, expectAccessible, test } from "./harness.ts";

const expectSent = (page, value) =>
  expect.poll(async () => JSON.parse(await page.locator("output").textContent())).toEqual(value);

const focused = (page) => page.locator(":focus");

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Opens the calendar from its text box, and waits for a day to take the focus. */
async function openCalendar(page, box) {
  await box.focus();
  await press(page, "Tab", "Enter");
  await expect(page.getByRole("grid").locator(":focus")).toBeVisible();
}

async function paste(page, box, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await box.focus();
  await press(page, "ControlOrMeta+a", "ControlOrMeta+v");
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

// Each types 4 March 2026 at 15:07, and pastes 20 December 2026.
const locales = [
  {
    locale: "en-US",
    placeholder: "MM/DD/YYYY",
    typed: ["3/4/2026", "3/4/2026 3:07pm"],
    shown: ["03/04/2026", "03/04/2026 3:07 PM"],
    pasted: "Sunday, December 20, 2026",
    weekStart: "Sunday",
    nextDay: "ArrowRight",
  },
  {
    locale: "de-DE",
    placeholder: "TT.MM.JJJJ",
    typed: ["4.3.2026", "04.03.2026 15:07"],
    shown: ["04.03.2026", "04.03.2026 15:07"],
    pasted: "20. Dezember 2026",
    weekStart: "Montag",
    nextDay: "ArrowRight",
  },
  {
    locale: "ja",
    placeholder: "年/月/日",
    typed: ["２０２６／３／４", "2026/3/4 午後3:07"],
    shown: ["2026/03/04", "2026/03/04 15:07"],
    pasted: "2026年12月20日(日)",
    weekStart: "日曜日",
    nextDay: "ArrowRight",
  },
  {
    locale: "ar",
    placeholder: "يوم\u200f/شهر\u200f/سنة",
    typed: ["٤/٣/٢٠٢٦", "٤/٣/٢٠٢٦ ٣:٠٧ م"],
    shown: ["04\u200f/03\u200f/2026", "04\u200f/03\u200f/2026 3:07 م"],
    pasted: "\u200f٢٠ ديسمبر ٢٠٢٦",
    weekStart: "السبت",
    nextDay: "ArrowLeft",
  },
];

for (const { locale, placeholder, typed, shown, pasted, weekStart, nextDay } of locales) {
  test(`dates are typed, pasted and picked in ${locale}`, async ({ page, open }) => {
    await open("dates", `?locale=${locale}`);
    const [day, moment] = [page.getByLabel("Day"), page.getByLabel("Moment")];
    await expect(day).toHaveAttribute("placeholder", placeholder);
    await day.pressSequentially(typed[0]);
    await moment.pressSequentially(typed[1]);
    await press(page, "Enter");
    await expectSent(page, { day: "2026-03-04", moment: "2026-03-04T08:07:00.000Z" });
    await expect(day).toHaveValue(shown[0]);
    await expect(moment).toHaveValue(shown[1]);

    await paste(page, day, pasted);
    await paste(page, moment, "2026-12-20T10:30:00+01:00");
    await press(page, "Enter");
    await expectSent(page, { day: "2026-12-20", moment: "2026-12-20T09:30:00.000Z" });

    await openCalendar(page, day);
    await expect(page.locator("th").first()).toHaveAttribute("aria-label", weekStart);
    await expect(page.locator("[data-day='2026-12-25'] button")).toBeDisabled();
    await expectAccessible(page);
    await press(page, nextDay, "ArrowUp", "Enter");
    await expect(day).toBeFocused();
    await openCalendar(page, moment);
    await page.locator("[data-day='2026-12-31']").click();
    await press(page, "Enter");
    await expectSent(page, { day: "2026-12-14", moment: "2026-12-31T09:30:00.000Z" });
    await expectAccessible(page);
  });
}

test("ISO text is typed key by key, and a two-digit year is not sent", async ({ page, open }) => {
  await open("dates");
  const day = page.getByLabel("Day");
  await day.pressSequentially("12/20/26\n");
  await expect(day).toHaveAccessibleDescription(/four digits/);
  await expectSent(page, null);
  await day.clear();
  await day.pressSequentially("2026-12-2\n");
  await expectSent(page, { day: "2026-12-02" });
  await day.clear();
  await day.pressSequentially("2026-12-1");
  await page.getByRole("button", { name: "Submit" }).click();
  await expectSent(page, { day: "2026-12-01" });
});

test("a birth year is reached by keyboard, in the dark", async ({ page, open }) => {
  await open("dates", "?theme=dark");
  const day = page.getByLabel("Day", { exact: true });
  await day.fill("3/4/2026");
  await openCalendar(page, day);
  await expectAccessible(page);
  await press(page, "Shift+Tab", "Shift+Tab");
  await expect(focused(page)).toHaveAccessibleName("Year");
  await page.keyboard.type("1964");
  await press(page, "Tab", "Tab", "PageUp", "End", "Enter");
  await expect(day).toHaveValue("02/01/1964");

  await openCalendar(page, day);
  await press(page, "Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(focused(page)).toHaveAccessibleName("Calendar");
});

test("a cell's and a filter's calendar keep their keys to themselves", async ({ page, open }) => {
  await open("dates", "?view=table&locale=en-GB");
  await page
    .getByRole("button", { name: /^Edit Day/ })
    .first()
    .click();
  const cell = page.getByRole("textbox", { name: "Day" });
  await expect(cell).toHaveValue("04/03/2026");
  await openCalendar(page, cell);
  await press(page, "Escape");
  await openCalendar(page, cell);
  await expectAccessible(page);
  await press(page, "ArrowRight", "Enter");
  await expect(cell).toHaveValue("05/03/2026");
  await press(page, "Enter");
  await expectSent(page, "2026-03-05");

  await page.getByRole("button", { name: "Filter", exact: true }).click();
  const from = page.getByRole("textbox", { name: "From" });
  await from.fill("1/4/2026");
  await openCalendar(page, from);
  await press(page, "Escape");
  await openCalendar(page, from);
  await page.locator("[data-day='2026-04-02']").click();
  await expect(from).toHaveValue("02/04/2026");
  await press(page, "Enter");
  await expect(page.getByRole("button", { name: /^Edit Day/ })).toHaveCount(1);
  await expect(page.getByRole("table")).toContainText("3 Apr 2026");
});

test("a native form posts ISO text, whatever the boxes show", async ({ page, open }) => {
  await open("dates", "?view=native&locale=de-DE");
  await page.getByLabel("To").fill("5. Mai 2026");
  await press(page, "Enter");
  await expect
    .poll(async () =>
      JSON.parse(await page.locator("output").textContent())
        ?.map(String)
        .sort(),
    )
    .toEqual(["at,2026-03-04T15:07", "day,2026-03-04", "day,2026-05-05"]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("the browser's own picker is used", async ({ page, open }) => {
    await open("dates");
    await expect(page.getByLabel("Day")).toHaveAttribute("type", "date");
    await expect(page.getByRole("button", { name: "Calendar" })).toHaveCount(0);
    await page.getByLabel("Moment").fill("2026-03-04T15:07");
    await page.getByRole("button", { name: "Submit" }).tap();
    await expectSent(page, { moment: "2026-03-04T08:07:00.000Z" });
  });
});

test.describe("offline", () => {
  test.use({ expectedErrors: [/Failed to load resource/] });

  test("a calendar that can't be downloaded leaves the box at work", async ({ page, open }) => {
    await page.route("**/Calendar-*", (route) => route.abort());
    await open("dates");
    await page.getByRole("button", { name: "Calendar" }).first().click();
    await expect(page.getByRole("dialog").getByRole("button", { name: "Try again" })).toBeVisible();
    await press(page, "Escape");
    await page.getByLabel("Day").pressSequentially("3/4/2026\n");
    await expectSent(page, { day: "2026-03-04" });
  });
});
