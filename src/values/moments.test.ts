// @vitest-environment node
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { formatDate, formatTime, isDate, isTime, today } from "./dates.js";
import { formatMoment, isTimezone, parseMoment, toWallClock } from "./moments.js";
import { instantsAt } from "./wallClock.js";

const hour = 3_600_000;
const zones = Intl.supportedValuesOf("timeZone");
const instants = (text, zone) => instantsAt(text, zone).map((date) => date.toISOString());

/** The wall clock by another road than the one under test: Swedish writes it in ISO order. */
const clocks = new Map(
  zones.map((timeZone) => {
    const options = { timeZone, dateStyle: "short", timeStyle: "medium" } as const;
    return [timeZone, new Intl.DateTimeFormat("sv-SE", options)];
  }),
);
const clockIn = (zone, time) => clocks.get(zone).format(time).replace(" ", "T");
const offsetIn = (zone, time) => Date.parse(`${clockIn(zone, time)}Z`) - time;

/** The hour at which a zone's offset changes in a half year, if it does. */
function changeIn(zone, start) {
  let [low, high] = [start, start + 4380 * hour];
  if (offsetIn(zone, low) === offsetIn(zone, high)) return undefined;
  while (high - low > hour) {
    const middle = low + Math.floor((high - low) / hour / 2) * hour;
    if (offsetIn(zone, middle) === offsetIn(zone, low)) low = middle;
    else high = middle;
  }
  return high;
}

describe.each([
  ["UTC", 0],
  ["America/Los_Angeles", 480],
  ["Pacific/Auckland", -780],
  ["Asia/Kolkata", -330],
])("on a machine in %s", (machineZone, januaryOffset) => {
  beforeAll(() => {
    vi.stubEnv("TZ", machineZone);
    expect(new Date(2025, 0, 1).getTimezoneOffset()).toBe(januaryOffset);
  });
  afterAll(() => vi.unstubAllEnvs());

  test("moments survive a round trip in every zone, most of all around a change of offset", () => {
    const years = fc.integer({ min: 1900, max: 2037 });
    const seconds = fc.integer({ min: -2 * 3600, max: 2 * 3600 });
    zones.forEach((zone, index) => {
      const property = fc.property(years, fc.constantFrom(0, 6), seconds, (year, month, second) => {
        const start = Date.UTC(year, month);
        const moment = new Date((changeIn(zone, start) ?? start) + second * 1000);
        const text = toWallClock(moment, zone);
        expect(text.length === 16 ? `${text}:00` : text).toBe(clockIn(zone, moment));
        expect(instantsAt(text, zone)).toContainEqual(moment);
      });
      fc.assert(property, { seed: index + januaryOffset, numRuns: 10 });
    });
  });

  test("a skipped hour or day has no instant, and a repeated one has two", () => {
    expect(instants("2025-03-09T02:30", "America/New_York")).toEqual([]);
    expect(instants("2011-12-30T12:00", "Pacific/Apia")).toEqual([]);
    expect(instants("2025-03-09T02:30", "Asia/Jakarta")).toEqual(["2025-03-08T19:30:00.000Z"]);
    expect(instants("2025-04-06T01:45", "Australia/Lord_Howe")).toEqual([
      "2025-04-05T14:45:00.000Z",
      "2025-04-05T15:15:00.000Z",
    ]);
  });

  test("an offset is a zone", () => {
    const moment = parseMoment("2025-03-01T09:00:00+05:30");
    expect(toWallClock(moment, "-03:30")).toBe("2025-03-01T00:00");
    expect(instantsAt("2025-03-01T00:00", "-03:30")).toEqual([moment]);
    expect(formatMoment(moment, "+05:30", "en-GB")).toBe("1 Mar 2025, 9:00 UTC+05:30");
  });

  test("dates and times never move", () => {
    expect(formatDate("2025-03-01", "en-GB")).toBe("1 Mar 2025");
    expect(formatTime("02:30", "de-DE")).toBe("02:30");
    expect(today()).toBe(today(machineZone));
  });
});

test("only real dates, times, moments and zones are taken", () => {
  expect(
    ["2024-02-29", "0001-01-01", "2025-02-29", "2025-13-01", "2025-1-1"].filter(isDate),
  ).toEqual(["2024-02-29", "0001-01-01"]);
  expect(["23:59:59.5", "24:00", "9:00"].filter(isTime)).toEqual(["23:59:59.5"]);
  expect(
    ["2025-03-01T09:00:00", "2025-02-30T09:00:00Z", "2025-03-01T09:00:60Z"].filter(parseMoment),
  ).toEqual([]);
  expect(parseMoment("2025-03-01t09:00:00.123456z")).toEqual(new Date("2025-03-01T09:00:00.123Z"));
  expect(["UTC", "+07:00", "Mars/Base", "+25:00", ""].filter(isTimezone)).toEqual([
    "UTC",
    "+07:00",
  ]);
});
