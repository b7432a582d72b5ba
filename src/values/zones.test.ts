// @vitest-environment node
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { instantsAt } from "./wallClock.js";
import { toInstants, toWallClock } from "./zones.js";

const hour = 3_600_000;
const day = 24 * hour;
const zones = [
  "UTC",
  "America/New_York",
  "America/St_Johns",
  "Europe/Berlin",
  "Africa/Monrovia",
  "Asia/Kathmandu",
  "Australia/Sydney",
  "Australia/Lord_Howe",
  "Pacific/Apia",
];
const formats = new Map(
  zones.map((timeZone) => [
    timeZone,
    new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
  ]),
);

function expectedOffset(time, zone) {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?$/.exec(
    formats.get(zone).format(time),
  );
  const size = (hours * 3600 + minutes * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}

function expectedInstants(clock, zone) {
  const offsets = [-day, 0, day].map((shift) => expectedOffset(clock + shift, zone));
  return [...new Set(offsets)]
    .filter((offset) => expectedOffset(clock - offset, zone) === offset)
    .map((offset) => new Date(clock - offset));
}

/** Checks both directions within `reach` of a wall time, in every zone. */
function checkAround(wallTime, reach) {
  const shifts = fc.integer({ min: -reach, max: reach });
  zones.forEach((zone, seed) => {
    const property = fc.property(fc.noBias(shifts), (shift) => {
      const clock = Date.parse(`${wallTime}Z`) + shift;
      expect(toInstants(clock, zone)).toEqual(expectedInstants(clock, zone));
      const time = clock - expectedOffset(clock, zone);
      const shown = new Date(time + expectedOffset(time, zone));
      const [, timeOfDay] = toWallClock(new Date(time), zone).split("T");
      expect(timeOfDay.padEnd(8, ":00")).toBe(shown.toISOString().slice(-13, -5));
      expect(toWallClock(new Date(time), zone)).toContain(shown.toISOString().slice(-24, -8));
    });
    fc.assert(property, { seed, numRuns: 20 });
  });
}

// Each machine comes with a wall time that its own clocks skipped.
describe.each([
  ["America/Los_Angeles", "2025-03-09T02:30"],
  // Sydney repeated the same hour on that day.
  ["Europe/Berlin", "2005-03-27T02:30"],
  ["America/Sao_Paulo", "2018-11-04T00:30"],
  ["Australia/Lord_Howe", "2025-10-05T02:15"],
  ["Pacific/Apia", "2011-12-30T12:00"],
  ["Africa/Monrovia", "1972-01-07T00:20"],
])("on a machine in %s", (machineZone, skipped) => {
  beforeAll(() => vi.stubEnv("TZ", machineZone));
  afterAll(() => vi.unstubAllEnvs());

  test("a time that the machine skips exists in other zones", () => {
    const local = new Date(skipped);
    expect(local.toLocaleString("sv-SE").replace(" ", "T")).not.toContain(skipped);
    expect(toWallClock(instantsAt(skipped, "Asia/Kathmandu")[0], "Asia/Kathmandu")).toBe(skipped);
    checkAround(skipped, 2 * hour);
    checkAround(skipped, 3 * day);
  });

  test("skipped and repeated hours agree with Intl", () => {
    for (const change of ["2025-03-09T02:30", "2025-11-02T01:30", "2025-04-06T01:45"])
      checkAround(change, hour);
  });

  test("local mean time, and the first and last years, agree with Intl", () => {
    checkAround("1883-11-18T12:02", hour / 6);
    checkAround("0001-01-01T00:00", day);
    checkAround("0050-01-01T00:00", 18_000 * day);
    checkAround("9999-12-31T23:59", day);
  });

  test.each([
    ["+05:45", 5.75],
    ["-00:30", -0.5],
    ["Z", 0],
  ])("the offset %s never changes", (zone, hours) => {
    const moment = new Date(Date.parse(`${skipped}Z`) - hours * hour);
    expect(instantsAt(skipped, zone)).toEqual([moment]);
    expect(toWallClock(moment, zone)).toBe(skipped);
  });
});

test("an unknown zone is an error that names it", () => {
  expect(() => toWallClock(new Date(0), "Mars/Base")).toThrow("Mars/Base");
  expect(() => instantsAt("2025-01-01T00:00", "Mars/Base")).toThrow("Mars/Base");
});
