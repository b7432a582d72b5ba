import { CsvError } from "../CsvError.js";
import type { CsvContext, CsvSource } from "../options.js";

const mostMegabytes = 100;

function sizeOf(source: CsvSource): number {
  if (typeof source === "string") return source.length;
  if (typeof source === "object" && source !== null) {
    if ("byteLength" in source) return source.byteLength;
    if ("arrayBuffer" in source) return source.size;
  }
  throw new TypeError("A source must be a File, a Blob, an ArrayBuffer, a Uint8Array or text.");
}

/** A source's bytes, or its text if it was given as text. One past the limit is not read. */
export async function contentOf(
  source: CsvSource,
  { texts }: CsvContext,
): Promise<Uint8Array | string> {
  if (sizeOf(source) > mostMegabytes * 1_000_000) {
    throw new CsvError(texts.fileTooLarge(mostMegabytes));
  }
  if (typeof source === "string" || ArrayBuffer.isView(source)) return source;
  return new Uint8Array("arrayBuffer" in source ? await source.arrayBuffer() : source);
}

export function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

/** The container of an `.xls` file, and of any workbook that has a password. */
export const isCompoundFile = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

export function isWorkbook(content: Uint8Array | string): boolean {
  return typeof content !== "string" && (isZip(content) || isCompoundFile(content));
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Outside a stream, some versions of Node read Windows-1252 as Latin-1, which loses "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
