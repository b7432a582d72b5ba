import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { readDate, readTime } from "../../../values/dateSpellings.js";
import { fold } from "../../../values/text.js";
import { areFlags } from "../cells/flagSpellings.js";
import { noValue } from "../cells/noValue.js";
import type { CellType } from "../file/records.js";
import type { CsvContext } from "../options.js";
import { canBeRequired } from "./canBeRequired.js";
import { NumberTypes } from "./NumberTypes.js";
import { TextTypes } from "./TextTypes.js";

/** Digits under these headings name something. Nobody adds them up, and the next may start with 0. */
const codeHeading =
  /(?:^|[^a-z])(?:zip|zipcode|postcode|postal|plz|phone|mobile|tel|fax|isbn|ean|sku|sort.?code)(?:$|[^a-z])/;
const versionHeading = /(?:^|[^a-z])(?:version|release)$/;
const dateHeading = /dat[aeu]|day|fecha|tanggal|born|birth|due|since|start|end|(?:ed|.(?:at|on))$/;

const longestTyped = 100;
const mostFlagSpellings = 12;

/** The type of a column of cells, found by ruling types out one cell at a time. */
export class CellTypes {
  readonly #context: CsvContext;
  readonly #heading: string;
  readonly #texts = new TextTypes();
  #numbers: NumberTypes | undefined;
  #flags: Set<string> | undefined = new Set();
  #rows = 0;
  #filled = 0;
  #isDate = true;
  #isTime = true;
  #hasTime = false;
  isBlank = true;

  constructor(header: string, context: CsvContext) {
    this.#context = context;
    this.#heading = fold(header.slice(0, 200).replace(/(?<=[a-z])(?=[A-Z])/g, " "));
    this.#numbers = codeHeading.test(this.#heading) ? undefined : new NumberTypes(context);
  }

  /** Takes the column's cell of each row. */
  see(cell: string, type: CellType | undefined): void {
    this.#rows++;
    if (cell === "" || type === "error" || type === "unsaved") return;
    this.isBlank = false;
    this.#texts.see(cell);
    const text = cell.trim();
    if (noValue.test(text)) return;
    this.#filled++;

    const isShort = text.length <= longestTyped;
    if (!isShort || (this.#flags?.add(text).size ?? 0) > mostFlagSpellings) this.#flags = undefined;
    const isVersion = this.#numbers && text.includes(".") && versionHeading.test(this.#heading);
    if (!isShort || isVersion || !this.#numbers?.see(text, type === "number")) {
      this.#numbers = undefined;
    }
    this.#isDate &&= isShort && this.#seeDate(text);
    this.#isTime &&= isShort && /[:m]/i.test(text) && readTime(text) !== undefined;
  }

  #seeDate(text: string): boolean {
    const { locale, options } = this.#context;
    const date = readDate(text, locale);
    // Without a century, "1.2.10" is as likely a version as a date, and "20-11-45" a sort code.
    if (!date || /^\d+$|^\d\.\d\d?\.\d\d$/.test(text)) return false;
    const isExpected = options.firstYear !== undefined || dateHeading.test(this.#heading);
    if (/^\d\d([- ])\d\d\1\d\d$/.test(text) && !isExpected) return false;
    this.#hasTime ||= /[1-9]/.test(date.time?.clock ?? "") || Boolean(date.time?.offset);
    return true;
  }

  #typed(): ItemConfig | undefined {
    if (this.#filled === 0) return undefined;
    if (this.#flags && areFlags([...this.#flags])) return { type: "checkbox" };
    if (this.#numbers) return this.#numbers.conclude();
    if (this.#isDate) return { type: this.#hasTime ? "datetime" : "date" };
    return this.#isTime ? { type: "time" } : undefined;
  }

  /** A column with a value in each of the file's rows is taken to be required. */
  async conclude(): Promise<ItemConfig> {
    const config = this.#typed() ?? (await this.#texts.conclude());
    const isRequired = this.#rows > 0 && this.#filled === this.#rows && canBeRequired(config);
    return isRequired ? { ...config, required: true } : config;
  }
}
