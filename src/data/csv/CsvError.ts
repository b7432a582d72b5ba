import type { CsvOptionName } from "./options.js";

/** A file that can't be read at all. Its message is for the user who chose the file. */
export class CsvError extends Error {
  override readonly name = "CsvError";
  /** The option that would let the file be read. */
  readonly option: CsvOptionName | undefined;

  constructor(message: string, option?: CsvOptionName) {
    super(message);
    this.option = option;
  }
}
