import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { fold } from "../../../values/text.js";
import { readDate, readTime } from "../../../values/dateSpellings.js";
import { readFlagWord } from "../cells/flagSpellings.js";
import { bareNumber, numberReadings } from "../cells/numberSpellings.js";
import { noValue } from "../cells/readCell.js";
import type { CsvContext } from "../options.js";
import { canBeRequired } from "./canBeRequired.js";
import { inferText } from "./inferText.js";

/** Digits under these headings name something. Nobody adds them up, and the next may start with 0. */
const codeHeading =
  /(?:^|[^a-z])(?:zip|zipcode|postcode|postal|plz|phone|mobile|tel|fax|isbn|ean|sku)(?:$|[^a-z])/;

const currencies = new Map([
  ["€", "EUR"],
  ["£", "GBP"],
  ["$", "USD"],
  ["₹", "INR"],
]);

/** The type of a column of cells, found by ruling types out one cell at a time. */
export class CellTypes {
  readonly #context: CsvContext;
  readonly #cells: string[] = [];
  readonly #signs = new Set<string>();
  #filled = 0;
  #isFlag = true;
  #isNumber: boolean;
  #isDate = true;
  #isTime = true;
  #hasTime = false;
  /** The decimal marks that every number so far allows, and whether all are whole with each. */
  readonly #wholeBy = new Map<"." | ",", boolean>([
    [".", true],
    [",", true],
  ]);

  constructor(header: string, context: CsvContext) {
    this.#context = context;
    this.#isNumber = !codeHeading.test(fold(header.replace(/(?<=[a-z])(?=[A-Z])/g, " ")));
  }

  see(cell: string): void {
    if (cell === "") return;
    this.#cells.push(cell);
    const text = cell.trim();
    if (noValue.test(text)) return;
    this.#filled++;
    this.#isFlag &&= readFlagWord(text) !== undefined || /^[yn]$/i.test(text);
    this.#isNumber &&= this.#seeNumber(text);
    this.#isDate &&= this.#seeDate(text);
    this.#isTime &&= /[:m]/i.test(text) && readTime(text) !== undefined;
  }

  #seeNumber(text: string): boolean {
    const bare = bareNumber(text, undefined, this.#context.locale);
    // A leading zero or plus would be lost, and so would a digit past the fifteenth.
    if (/^-?0\d|^\+\d{7}|^\+\d+\s|\d{16}(?<!\.\d+)|^\d+e\d+$/i.test(bare)) return false;
    const [sign] = /\p{Sc}/u.exec(text) ?? [];
    if (sign) this.#signs.add(sign);
    const readings = numberReadings(bare);
    for (const [mark, isWhole] of this.#wholeBy) {
      const value = readings[mark];
      if (value === undefined) this.#wholeBy.delete(mark);
      else this.#wholeBy.set(mark, isWhole && Number.isInteger(value));
    }
    return this.#wholeBy.size > 0 && this.#signs.size <= 1;
  }

  #seeDate(text: string): boolean {
    // Without a century, "1.2.10" is as likely a version as a date.
    const date = readDate(text, this.#context.locale);
    if (!date || /^\d+$|^\d\.\d\d?\.\d\d$/.test(text)) return false;
    this.#hasTime ||= /[1-9]/.test(date.time?.clock ?? "") || Boolean(date.time?.offset);
    return true;
  }

  #numberType(): ItemConfig {
    const currency = currencies.get([...this.#signs].join(""));
    if (currency) return { type: "money", currency };
    const { decimal } = this.#context.options;
    const isWhole = decimal
      ? this.#wholeBy.get(decimal)
      : [...this.#wholeBy.values()].every(Boolean);
    return { type: isWhole ? "integer" : "number" };
  }

  #typed(): ItemConfig | undefined {
    if (this.#filled === 0) return undefined;
    if (this.#isFlag) return { type: "checkbox" };
    if (this.#isNumber) return this.#numberType();
    if (this.#isDate) return { type: this.#hasTime ? "datetime" : "date" };
    return this.#isTime ? { type: "time" } : undefined;
  }

  /** A column with a value in each of the file's rows is taken to be required. */
  async conclude(rowCount: number): Promise<ItemConfig> {
    const config = this.#typed() ?? (await inferText(this.#cells));
    const isRequired = rowCount > 0 && this.#filled === rowCount && canBeRequired(config);
    return isRequired ? { ...config, required: true } : config;
  }
}
