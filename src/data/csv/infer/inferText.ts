import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { isDate, isTime } from "../../../values/dates.js";
import { parseMoment } from "../../../values/moments.js";
import { phoneLoader } from "../../../values/phones.js";

const email = /^[\w+%'-]+(?:\.[\w+%'-]+)*@(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+[a-z]{2,}$/i;
const url = /^https?:\/\/(?:[\w\-.~:/?#@!$&'()*+,;=]|%[\da-f]{2})+$/i;

const mostOptions = 12;
const longText = 120;

/** Text is a choice when a few short values keep coming back. */
function optionsOf(distinct: readonly string[], count: number): string[] | undefined {
  const isFew =
    distinct.length >= 2 && distinct.length <= mostOptions && distinct.length * 3 <= count;
  const isWord = (text: string): boolean => text.length <= 40 && /\p{L}/u.test(text);
  return isFew && distinct.every(isWord) ? [...distinct] : undefined;
}

/** The narrowest field that takes each of these texts exactly as it is. */
export async function inferText(texts: readonly string[]): Promise<ItemConfig> {
  const distinct = [...new Set(texts)];
  const all = (test: (text: string) => boolean): boolean =>
    distinct.length > 0 && distinct.every(test);
  if (all(isDate)) return { type: "date" };
  if (all((text) => text[10] === "T" && parseMoment(text) !== undefined))
    return { type: "datetime" };
  if (all(isTime)) return { type: "time" };
  if (all((text) => text.length < 255 && email.test(text))) return { type: "email" };
  if (all((text) => url.test(text) && URL.canParse(text))) return { type: "url" };
  if (all((text) => /^\+\d{7,15}$/.test(text))) {
    const phones = await phoneLoader.load();
    if (all((text) => phones.isValid(text))) return { type: "phone" };
  }
  if (distinct.some((text) => text.length > longText || /[\r\n]/.test(text)))
    return { type: "textarea" };
  const options = optionsOf(distinct, texts.length);
  return options ? { type: "select", options } : { type: "text" };
}
