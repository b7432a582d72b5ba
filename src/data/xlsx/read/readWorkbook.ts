import { CsvError } from "../../csv/CsvError.js";
import type { CsvContext } from "../../csv/options.js";
import type { Pacer } from "../../csv/Pacer.js";
import { Archive } from "./Archive.js";
import { builtInFormats, readFormat, type NumberFormat } from "./numberFormats.js";
import { decodeEntities, isOn, readXml, unescapeText, type XmlListener } from "./readXml.js";

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

/** All of a workbook that its sheets' cells refer to. */
export interface Workbook {
  archive: Archive;
  sheets: SheetEntry[];
  sharedTexts: string[];
  /** By a cell's style. */
  formats: NumberFormat[];
  is1904: boolean;
}

export const mostUnpackedMegabytes = 250;

interface Relationship {
  id: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  path: string;
}

async function relationshipsOf(
  archive: Archive,
  part: string,
  pacer: Pacer,
): Promise<Relationship[]> {
  const found: Relationship[] = [];
  const path = part.replace(/[^/]*$/, "_rels/$&.rels");
  if (!archive.entries.has(path.toLowerCase())) return found;
  await readXml(archive, path, pacer, {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id: id = "", Type: type = "", Target: target = "" } = attributes();
      const folder = target.startsWith("/") ? "" : part.replace(/[^/]*$/, "");
      const resolved = (folder + decodeEntities(target)).replace(/^\/|[^/]+\/\.\.\//g, "");
      found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: resolved });
    },
  });
  return found;
}

/** Joins the runs of a text, without the guides to its pronunciation that Japanese Excel adds. */
export class TextRuns {
  #text = "";
  #isGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#isGuide = true;
  }

  close(name: string, text: () => string): void {
    if (name === "rPh") this.#isGuide = false;
    else if (name === "t" && !this.#isGuide) this.#text += text();
  }

  take(): string {
    const text = unescapeText(this.#text);
    this.#text = "";
    return text;
  }
}

function sharedTextsReader(texts: string[]): XmlListener {
  const runs = new TextRuns();
  return {
    open: (name) => runs.open(name),
    close(name, text) {
      if (name === "si") texts.push(runs.take());
      else runs.close(name, text);
    },
  };
}

function stylesReader(formats: NumberFormat[]): XmlListener {
  const codes = new Map(builtInFormats);
  let list = "";
  return {
    open(name, attributes) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) list = name;
      const { numFmtId = 0, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (list === "numFmts" && name === "numFmt") codes.set(id, decodeEntities(formatCode));
      if (list === "cellXfs" && name === "xf") formats.push(readFormat(codes.get(id) ?? ""));
    },
  };
}

function sheetsReader(workbook: Workbook, parts: readonly Relationship[]): XmlListener {
  return {
    open(name, read) {
      const attributes = read();
      if (name === "workbookPr") workbook.is1904 ||= isOn(attributes.date1904);
      if (name !== "sheet") return;
      const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
      const part = parts.find((one) => one.id === id && one.type === "worksheet");
      if (!part) return;
      workbook.sheets.push({
        name: unescapeText(decodeEntities(attributes.name ?? "")),
        path: part.path,
        isHidden: /hidden/i.test(attributes.state ?? ""),
      });
    },
  };
}

export async function readWorkbook(
  bytes: Uint8Array,
  { texts }: CsvContext,
  pacer: Pacer,
): Promise<Workbook> {
  const archive = new Archive(bytes);
  const entries = [...archive.entries.values()];
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw new CsvError(texts.workbookEncrypted);
  if (entries.reduce((sum, { size }) => sum + size, 0) > mostUnpackedMegabytes * 1_000_000) {
    throw new CsvError(texts.workbookTooLarge(mostUnpackedMegabytes));
  }

  const roots = await relationshipsOf(archive, "", pacer);
  const main = roots.find(({ type }) => type === "officeDocument")?.path;
  if (!main?.endsWith(".xml")) throw new CsvError(texts.notWorkbook);
  const parts = await relationshipsOf(archive, main, pacer);
  const workbook: Workbook = { archive, sheets: [], sharedTexts: [], formats: [], is1904: false };
  await readXml(archive, main, pacer, sheetsReader(workbook, parts));
  if (workbook.sheets.length === 0) throw new CsvError(texts.notWorkbook);

  for (const { type, path } of parts) {
    if (type === "styles") await readXml(archive, path, pacer, stylesReader(workbook.formats));
    if (type !== "sharedStrings") continue;
    await readXml(archive, path, pacer, sharedTextsReader(workbook.sharedTexts));
  }
  return workbook;
}
