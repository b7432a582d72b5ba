import { openXlsx } from "../../xlsx/openXlsx.js";
import { isWorkbook } from "./bytes.js";
import { openCsv } from "./openCsv.js";
import type { OpenTable } from "./Table.js";

/** Opens a CSV file or a workbook, whichever its bytes show it to be. */
export const openFile: OpenTable = (content, ...rest) =>
  isWorkbook(content) ? openXlsx(content, ...rest) : openCsv(content, ...rest);
