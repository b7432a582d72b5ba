import { CsvError } from "../CsvError.js";
import type { CsvContext } from "../options.js";
import type { Pacer } from "../Pacer.js";
import { decodeAs, isWorkbook, startsWith } from "./bytes.js";
import { detectEncoding } from "./detectEncoding.js";

export interface DecodedText {
  text: string;
  /** Undefined for a source that was text already. */
  encoding?: string;
}

const sampleSize = 65_536;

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

/** UTF-8 with a few stray bytes would be garbled in any code page. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, sampleSize * 16);
  const asUtf8 = decodeAs(sample, "UTF-8");
  if (count(asUtf8, /[\u0080-\ufffc]/g) <= count(asUtf8, /\ufffd/g)) return false;
  return /[Â-ß][\u00a0-¿]|â€/.test(decodeAs(sample, "windows-1252"));
}

async function decodeBytes(
  bytes: Uint8Array,
  context: CsvContext,
  pacer: Pacer,
): Promise<DecodedText> {
  const { texts, options } = context;
  if (isWorkbook(bytes)) throw new CsvError(texts.fileIsWorkbook);
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new CsvError(texts.unknownEncoding);
  }
  const declared = options.encoding ?? markedEncoding(bytes);
  const text = await tryDecode(bytes, declared ?? "UTF-8", pacer);
  if (text !== undefined) return { text, encoding: declared ?? "UTF-8" };
  if (declared !== undefined) throw damaged(bytes, declared, context);
  if (bytes.subarray(0, sampleSize).includes(0)) throw new CsvError(texts.fileNotText);
  if (isMostlyUtf8(bytes)) throw damaged(bytes, "UTF-8", context);

  const encoding = await detectEncoding(bytes);
  if (encoding === undefined) throw new CsvError(texts.unknownEncoding, "encoding");
  const guessed = await tryDecode(bytes, encoding, pacer);
  if (guessed === undefined) throw damaged(bytes, encoding, context);
  return { text: guessed, encoding };
}

/** A file's text, without a byte-order mark or the end-of-file mark of DOS. */
export async function decode(
  content: Uint8Array | string,
  context: CsvContext,
  pacer: Pacer,
): Promise<DecodedText> {
  const { text, encoding }: DecodedText =
    typeof content === "string" ? { text: content } : await decodeBytes(content, context, pacer);
  const [firstLine = ""] = text.slice(0, 1000).split("\n", 1);
  if (firstLine.includes("\0")) throw new CsvError(context.texts.fileNotText);
  const end = text.endsWith("\u001a") ? -1 : undefined;
  return { text: text.replace(/^\ufeff+/, "").slice(0, end), encoding };
}
