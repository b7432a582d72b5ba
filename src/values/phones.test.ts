// @vitest-environment node
import { expect, test } from "vitest";
import { phoneLoader } from "./phones.js";

test("numbers are checked once the plans are loaded, with no browser", async () => {
  expect(phoneLoader.loaded).toBeUndefined();
  const { parse, isValid, format } = await phoneLoader.load();
  for (const text of ["020 7946-0958", "(+44) 20 7946 0958", "\u202atel:+442079460958\u202c"]) {
    expect(parse(text, "gb")).toBe("+442079460958");
  }
  for (const text of ["020 7946", "call 020 7946 0958", "020 7946 0958 ext. 12"]) {
    expect(parse(text, "GB")).toBeUndefined();
  }
  expect([isValid("+442079460958"), isValid("+44 2079460958")]).toEqual([true, false]);
  expect([format("+442079460958"), format("n/a")]).toEqual(["+44 20 7946 0958", "n/a"]);
});
