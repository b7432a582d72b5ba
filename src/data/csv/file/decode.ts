import { CsvError } from "../CsvError.js";
import type { CsvContext, CsvSource } from "../options.js";
import type { Pacer } from "../Pacer.js";

const mostMegabytes = 100;
const sampleSize = 65_536;

function sizeOf(source: CsvSource): number {
  if (typeof source === "string") return source.length;
  if (typeof source === "object" && source !== null) {
    if ("byteLength" in source) return source.byteLength;
    if ("arrayBuffer" in source) return source.size;
  }
  throw new TypeError("A CSV source must be a File, a Blob, an ArrayBuffer, a Uint8Array or text.");
}

async function bytesOf(source: Exclude<CsvSource, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return source;
  return new Uint8Array("arrayBuffer" in source ? await source.arrayBuffer() : source);
}

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "UTF-8";
  if (startsWith(bytes, [0xff, 0xfe])) return "UTF-16LE";
  if (startsWith(bytes, [0xfe, 0xff])) return "UTF-16BE";
  const sample = bytes.subarray(0, sampleSize);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (even + odd < sample.length / 50) return undefined;
  if (odd > even * 4) return "UTF-16LE";
  return even > odd * 4 ? "UTF-16BE" : undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Outside a stream, some versions of Node read Windows-1252 as Latin-1, which loses "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const pieceSize = 500_000;

/** Undefined for bytes that are not valid in the encoding. */
async function tryDecode(
  bytes: Uint8Array,
  encoding: string,
  pacer: Pacer,
): Promise<string | undefined> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length + pieceSize; start += pieceSize) {
    try {
      const piece = bytes.subarray(start, start + pieceSize);
      pieces.push(decoder.decode(piece, { stream: start < bytes.length }));
    } catch {
      return undefined;
    }
    if (pacer.isDue) await pacer.rest(0);
  }
  return pieces.join("");
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function damaged(bytes: Uint8Array, encoding: string, { texts }: CsvContext): CsvError {
  const text = decodeAs(bytes, encoding);
  const line = count(text.slice(0, text.indexOf("\ufffd")), /\r\n?|\n/g) + 1;
  return new CsvError(texts.damagedText(line, encoding), "encoding");
}

/** Any bytes are valid Windows-1252, so only the look of the text can show that they are not. */
function decodeLegacy(bytes: Uint8Array, context: CsvContext): string {
  const asUtf8 = decodeAs(bytes.subarray(0, sampleSize * 16), "UTF-8");
  const isMostlyUtf8 = count(asUtf8, /[\u0080-\ufffc]/g) > count(asUtf8, /\ufffd/g);
  const text = decodeAs(bytes, "windows-1252");
  const sample = text.slice(0, sampleSize * 16);
  if (isMostlyUtf8 && count(sample, /[Â-ß][\u00a0-¿]|â€/g) > 0)
    throw damaged(bytes, "UTF-8", context);

  // Western words have an accent here and there. In other scripts every letter is past ASCII.
  const inRuns = (sample.match(/[\u0080-\uffff]{4,}/g) ?? []).join("").length;
  // Between two letters, these signs are the letters of a Central European code page.
  const hasStrayMark = /[\u0080-\u009f]|[a-z][³¹¿£¥][a-z]/i.test(sample);
  if (inRuns > count(sample, /[\u0080-\uffff]/g) / 3 || hasStrayMark) {
    throw new CsvError(context.texts.unknownEncoding, "encoding");
  }
  return text;
}

async function decodeBytes(bytes: Uint8Array, context: CsvContext, pacer: Pacer): Promise<string> {
  const { texts, options } = context;
  if (startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new CsvError(texts.fileIsWorkbook);
  }
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new CsvError(texts.unknownEncoding);
  }
  const declared = options.encoding ?? markedEncoding(bytes);
  const text = await tryDecode(bytes, declared ?? "UTF-8", pacer);
  if (text !== undefined) return text;
  if (declared !== undefined) throw damaged(bytes, declared, context);
  if (bytes.subarray(0, sampleSize).includes(0)) throw new CsvError(texts.fileNotText);
  return decodeLegacy(bytes, context);
}

/** A file's text, without a byte-order mark or the end-of-file mark of DOS. */
export async function decode(
  source: CsvSource,
  context: CsvContext,
  pacer: Pacer,
): Promise<string> {
  if (sizeOf(source) > mostMegabytes * 1_000_000) {
    throw new CsvError(context.texts.fileTooLarge(mostMegabytes));
  }
  const text =
    typeof source === "string" ? source : await decodeBytes(await bytesOf(source), context, pacer);
  const [firstLine = ""] = text.slice(0, 1000).split("\n", 1);
  if (firstLine.includes("\0")) throw new CsvError(context.texts.fileNotText);
  return text.replace(/^\ufeff+/, "").slice(0, text.endsWith("\u001a") ? -1 : undefined);
}
