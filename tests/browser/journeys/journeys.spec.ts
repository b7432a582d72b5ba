import { expect, test as base } from "../engines/fixtures.ts";
import { label, role, text, type Target } from "../engines/user.ts";
import { chooseByTyping, looks } from "./looks.ts";

const button = (name: string | RegExp) => role("button", name);
const textbox = (name: string, within?: Target) => role("textbox", name, within);
const focused = [{ isFocused: true }];

for (const look of looks) {
  const test = base.extend({
    start: ({ user, siteUrl }, provide) =>
      provide(async (screen: string) => {
        await user.open(`${await siteUrl(`looks/${look.name}`, look)}?${screen}`);
      }),
    choose: ({ user }, provide) =>
      provide((select: Target, option: string) =>
        (look.choose ?? chooseByTyping)(user, select, option),
      ),
    expectResult: ({ driver }, provide) =>
      provide(() => expect.poll(() => driver.evaluate(() => window.result ?? null))),
  });

  test.describe(`${look.name} look`, () => {
    test("the six headline inputs are filled", async ({ user, start, choose, expectResult }) => {
      await start("headline");
      await user.fill(label("Name"), "Sari");
      await user.fill(label("Email"), "sari@example.com");
      await user.fill(label("Pin"), "007312");
      await user.fill(label("Phone"), "0812 3456 7890");
      await user.tabTo(label("Starts at"));
      await user.type("3/1/2027 9:00 AM");
      await choose(role("combobox", /^Plan/), "Hobby");
      await user.expectAccessible();
      await user.click(button("Submit"));
      await expectResult().toEqual({
        name: "Sari",
        email: "sari@example.com",
        pin: "007312",
        phone: "+6281234567890",
        startsAt: "2027-03-01T02:00:00.000Z",
        plan: 0,
      });
    });

    test("a list's rows are added, moved and removed", async ({ user, start, expectResult }) => {
      await start("list");
      for (const [index, name] of ["Ana", "Ben", "Cem"].entries()) {
        const row = role("group", `Guest ${index + 1}`);
        await user.click(button(/^Add/));
        await user.expect(label("Name", row)).toMatchObject(focused);
        await user.type(name);
        await user.fill(label("Seats", row), String(index + 1));
      }
      await user.click(button("Move Guest 3 up"));
      await user.expect(button("Move Guest 2 up")).toMatchObject(focused);
      await user.click(button("Remove Guest 1"));
      await user.expect(textbox("Name")).toMatchObject([{ value: "Cem" }, { value: "Ben" }]);
      await user.expectAccessible();
      await user.click(button("Submit"));
      await expectResult().toEqual({
        guests: [
          { name: "Cem", seats: 3 },
          { name: "Ben", seats: 2 },
        ],
      });
    });

    test("errors are listed, reached and mended", async ({ user, start, expectResult }) => {
      await start("errors");
      await user.fill(label("Email"), "sari@");
      await user.fill(label("Age"), "17");
      await user.click(button("Submit"));
      await user.expect(text("There are 3 problems")).toHaveLength(1);
      await user.expect(label("Name")).toMatchObject([{ isFocused: true, isInvalid: true }]);
      await user.expectAccessible();
      await expectResult().toBeNull();

      await user.type("Sari");
      await user.click(text(/^Age: /));
      await user.expect(label("Age")).toMatchObject([{ isFocused: true, isInvalid: true }]);
      await user.fill(label("Age"), "30");
      await user.fill(label("Email"), "sari@example.com");
      await user.click(role("checkbox", /^I accept the terms/));
      await user.expect(text(/^There (is|are) \d problem/)).toEqual([]);
      await user.click(button("Submit"));
      await expectResult().toEqual({
        name: "Sari",
        email: "sari@example.com",
        age: 30,
        terms: true,
      });
    });

    test("a table is sorted, paged, filtered, searched and selected from", async ({
      user,
      start,
      choose,
      expectResult,
    }) => {
      const names = role("cell", /^[A-Z][a-z]+ \d+$/);
      const expectFirst = (...first: string[]) =>
        user.expectTexts(names, first.length).toEqual(first);
      await start("table");
      await expectFirst("Amara 1", "Bela 2");
      await user.click(role("button", /^Seats/, role("columnheader")));
      await expectFirst("Amara 1", "Chloe 8", "Farah 15");
      await user.click(button("Next page"));
      await expectFirst("Chloe 23", "Amara 6");

      await user.click(button("Filter"));
      await choose(role("combobox", /^Column/), "Plan");
      await user.click(role("checkbox", "Team"));
      await user.expectAccessible();
      await user.click(button("Apply"));
      await user.expect(names).toHaveLength(8);
      await user.fill(label("Search"), "chloe");
      await user.expectTexts(names).toEqual(["Chloe 8", "Chloe 23"]);

      await user.click(role("checkbox", "Select Chloe 23"));
      await user.expect(text("1 selected")).not.toEqual([]);
      await expectResult().toEqual({ all: false, ids: [23] });
      await user.expectAccessible();
    });

    test("a record is edited in the admin", async ({ user, start, choose, expectResult }) => {
      await start("admin");
      await user.expect(role("link", "Edit Bela 2")).toHaveLength(1);
      await user.expectAccessible();
      await user.click(role("link", "Edit Bela 2"));
      await user.fill(textbox("Name"), "Bela Novak");
      await choose(role("combobox", /^Plan/), "Enterprise");
      await user.click(role("switch", "Active"));
      await user.expectAccessible();
      await user.click(button("Save"));
      await user.expect(text("Saved Bela Novak")).not.toEqual([]);
      await user.expect(role("heading", "Bela Novak")).toHaveLength(1);
      await expectResult().toEqual({
        id: 2,
        name: "Bela Novak",
        email: "user2@example.com",
        plan: "Enterprise",
        seats: 8,
        active: false,
      });
      await user.expectAccessible();
    });
  });
}
