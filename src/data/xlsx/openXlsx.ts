import { Loader } from "../../base/Loader.js";
import { CsvError } from "../csv/CsvError.js";
import { isCompoundFile, isZip, startsWith } from "../csv/file/bytes.js";
import type { OpenTable } from "../csv/file/Table.js";

const readerLoader = new Loader(() => import("./read/openWorkbook.js"));

/** The name, in UTF-16, of the stream in which Excel keeps a workbook that has a password. */
const encryptedStream = Array.from("EncryptedPackage", (letter) => [
  letter.charCodeAt(0),
  0,
]).flat();
const directoryEntrySize = 128;

function isEncrypted(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += directoryEntrySize) {
    if (startsWith(bytes.subarray(at), encryptedStream)) return true;
  }
  return false;
}

export const openXlsx: OpenTable = async (content, context, pacer, options = {}) => {
  const { texts } = context;
  if (content.length === 0) throw new CsvError(texts.fileEmpty);
  if (typeof content === "string") throw new CsvError(texts.notWorkbook);
  if (isCompoundFile(content)) {
    throw new CsvError(isEncrypted(content) ? texts.workbookEncrypted : texts.workbookOld);
  }
  if (!isZip(content)) throw new CsvError(texts.notWorkbook);
  const { openWorkbook } = await readerLoader.load();
  return openWorkbook(content, context, pacer, options);
};
