/** How a file was read. Each of these but `sheets` is also an option, which overrules the reader. */
export interface FileFormat {
  /** Of a CSV file that was given as bytes. */
  encoding?: string;
  /** Of a CSV file. */
  delimiter?: string;
  /** The workbook's sheet that was read. */
  sheet?: string;
  /** The workbook's sheets that are neither hidden nor empty. */
  sheets?: string[];
  /** 0 if the file has no header. */
  headerRow: number;
  /** Missing if no number has a mark, if the file doesn't show it, or if its columns differ. */
  decimal?: "." | ",";
  /** Missing if no date depends on it, if the file doesn't show it, or if its columns differ. */
  dateOrder?: "dmy" | "mdy";
}

/** A row of a file that is neither its header nor data. */
export interface OmittedRow {
  /** As a spreadsheet numbers it. */
  row: number;
  /** A "title" stands above the header, a "note" under the table, and a "header" is another row of headings. */
  reason: "empty" | "title" | "header" | "total" | "note";
  /** Its cells, as they were written. */
  cells: string[];
}
