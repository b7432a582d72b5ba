// @vitest-environment node
import { describe, expect, test } from "vitest";
import ar from "./locales/ar.js";
import de from "./locales/de.js";
import en from "./locales/en.js";
import es from "./locales/es.js";
import fr from "./locales/fr.js";
import id from "./locales/id.js";
import ja from "./locales/ja.js";
import type { Catalogue } from "./messages.js";

type Text = string | Function;

function flatten(catalogue: Catalogue) {
  const texts = new Map<string, Text>();
  for (const [area, messages] of Object.entries(catalogue)) {
    for (const [key, text] of Object.entries<Text>(messages)) texts.set(`${area}.${key}`, text);
  }
  return texts;
}

const english = flatten(en);
// One count for each plural category of these languages.
const counts = [0, 1, 2, 3, 11, 100, 1_000_000];

/** Types are gone at run time, so a parameter's kind is told by what the English does with it. */
function sampleArguments(original: Function, count: number) {
  const source = String(original);
  const names = source.slice(0, source.indexOf("=>")).match(/\w+/g) ?? [];
  return names.map((name, index) => {
    if (source.includes(`${name}.join(`)) return [`ARG${index}A`, `ARG${index}B`];
    const isCount = new RegExp(`"en", ${name}\\b|(records|rows)\\(${name}\\)`).test(source);
    return isCount || name === "found" ? count : `ARG${index}`;
  });
}

function write(texts: Map<string, Text>, key: string, count: number) {
  const [text, original] = [texts.get(key), english.get(key)];
  if (typeof text !== "function" || typeof original !== "function")
    return { output: text, given: [] };
  const given = sampleArguments(original, count);
  return { output: text(...given), given: given.flat() };
}

describe.each(Object.entries({ de, es, fr, id, ja, ar }))("%s", (_language, catalogue) => {
  const texts = flatten(catalogue);

  test("has every text, and none is empty", () => {
    expect([...texts.keys()].sort()).toEqual([...english.keys()].sort());
    for (const [key, original] of english) {
      expect(typeof texts.get(key), key).toBe(typeof original);
      expect(write(texts, key, 3).output, key).toMatch(/\S/);
    }
  });

  test("shows every argument and leaves no placeholder", () => {
    for (const key of english.keys()) {
      for (const count of counts) {
        const { output, given } = write(texts, key, count);
        expect(output, key).not.toMatch(/#|undefined|NaN/);
        // Arabic spells out counts below three, and a million is grouped by language.
        const shown = given.filter((one) => typeof one === "string" || (one > 2 && one < 1000));
        for (const argument of shown) expect(output, key).toContain(String(argument));
      }
    }
  });
});

test("Arabic has a form of its own for 1, 2, 3, 11 and 100", () => {
  for (const text of [ar.table.recordCount, ar.admin.bulkDelete, ar.validation.minLength]) {
    const forms = [1, 2, 3, 11, 100].map((count) => text(count).replace(/\p{Nd}/gu, ""));
    expect(new Set(forms).size).toBe(5);
  }
});

test("numbers are written for the language, and years are not grouped", () => {
  expect(de.admin.progress(1200, 34_000)).toBe("1.200 von 34.000");
  expect(de.admin.yearRange(1950, 2049)).toBe("1950 bis 2049");
  expect(es.table.recordCount(1_000_000)).toBe("1.000.000 de registros");
  expect(fr.table.recordCount(1_000_000)).toBe("1\u202f000\u202f000 d’enregistrements");
});
