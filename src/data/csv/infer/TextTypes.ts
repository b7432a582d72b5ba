import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { isDate, isTime } from "../../../values/dates.js";
import { parseMoment } from "../../../values/moments.js";
import { phoneLoader } from "../../../values/phones.js";

const email = /^[\w+%'-]+(?:\.[\w+%'-]+)*@(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+[a-z]{2,}$/i;
const url = /^https?:\/\/(?:[\w\-.~:/?#@!$&'()*+,;=]|%[\da-f]{2})+$/i;

const mostOptions = 12;
const longText = 120;
/** No pattern is tried on a longer text, on which it could overflow the stack. */
const longestTyped = 8000;

type Test = [config: ItemConfig, fits: (text: string) => boolean];

const tests: readonly Test[] = [
  [{ type: "date" }, isDate],
  [{ type: "datetime" }, (text) => text[10] === "T" && parseMoment(text) !== undefined],
  [{ type: "time" }, isTime],
  [{ type: "email" }, (text) => text.length < 255 && email.test(text)],
  [{ type: "url" }, (text) => url.test(text) && URL.canParse(text)],
];

/** The narrowest field that takes each of some texts exactly as it is. */
export class TextTypes {
  #tests = tests;
  #count = 0;
  #isLong = false;
  /** The distinct texts, for as long as they are few, or may all be phone numbers. */
  readonly #distinct = new Set<string>();
  #isPhone = true;

  see(text: string): void {
    this.#count++;
    this.#isLong ||= text.length > longText || /[\r\n]/.test(text);
    this.#isPhone &&= /^\+\d{7,15}$/.test(text);
    if (this.#isPhone || this.#distinct.size <= mostOptions) this.#distinct.add(text);
    if (this.#tests.length === 0) return;
    this.#tests = this.#tests.filter(([, fits]) => text.length <= longestTyped && fits(text));
  }

  /** Text is a choice when a few short values keep coming back. */
  #options(): string[] | undefined {
    const { size } = this.#distinct;
    if (size < 2 || size > mostOptions || size * 3 > this.#count) return undefined;
    const options = [...this.#distinct];
    return options.every((text) => text.length <= 40 && /\p{L}/u.test(text)) ? options : undefined;
  }

  async conclude(): Promise<ItemConfig> {
    if (this.#count === 0) return { type: "text" };
    const [config] = this.#tests[0] ?? [];
    if (config) return { ...config };
    if (this.#isPhone) {
      const phones = await phoneLoader.load();
      if ([...this.#distinct].every((text) => phones.isValid(text))) return { type: "phone" };
    }
    if (this.#isLong) return { type: "textarea" };
    const options = this.#options();
    return options ? { type: "select", options } : { type: "text" };
  }
}
