import { Loader } from "../../../base/Loader.js";
import { decodeAs } from "./bytes.js";

const detectorLoader = new Loader(() => import("jschardet"));

const western = "Windows-1252";

/** The label that `TextDecoder` knows, by the detector's name for it. */
const codePages = new Map([
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map(
    (page) => [`windows-${page}`, `Windows-${page}`] as const,
  ),
  ["cp874", "Windows-874"],
  ["macroman", "Macintosh"],
  ["koi8-r", "KOI8-R"],
  ["cp932", "Shift_JIS"],
  ["euc-jp", "EUC-JP"],
  ["gb18030", "GBK"],
  ["big5", "Big5"],
  ["cp949", "EUC-KR"],
]);

export const encodings: readonly string[] = ["UTF-8", "UTF-16LE", ...codePages.values()];

const sampleSize = 50_000;
const lineFeed = 10;

/** The lines that have bytes past ASCII. In a long file they may be few, and far down. */
function telltaleLines(bytes: Uint8Array): Uint8Array {
  const sample = new Uint8Array(sampleSize);
  let length = 0;
  let start = 0;
  for (let at = 0; at < bytes.length && length < sampleSize; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === lineFeed) start = at + 1;
    if (byte < 128) continue;
    const end = bytes.indexOf(lineFeed, at) + 1 || bytes.length;
    const line = bytes.subarray(Math.max(start, at - 200), end).subarray(0, sampleSize - length);
    sample.set(line, length);
    length += line.length;
    start = end;
    at = end - 1;
  }
  return sample.subarray(0, length);
}

/** What Western text seldom has: a control character, a rare letter, a capital or a sign in a word. */
const garbled =
  /[\u0080-\u009fðþýÐÞÝšžŠŽŸƒˆ˜‡†‰¯¹¼]|[a-z][À-ÖØ-ÞŒ]|[a-z][³¿£¥‹›–—§•][a-z]|[\u0080-\uffff]{4}/;

const westernAlphabets = [
  "äöüßé",
  "àâæçéèêëîïôœùûü",
  "áéíñóúü",
  "àèéìòù",
  "áàâãçéêíóôõú",
  "æøåäöé",
];

/**
 * The share of the best score with which Windows-1252 still wins. It is by far the most common, and
 * on a few words the detector has little to go by.
 */
function westernMargin(text: string): number {
  if (garbled.test(text)) return 1;
  const letters = text.toLowerCase().match(/(?![a-zªºµ])\p{L}/gu) ?? [];
  const fits = (alphabet: string): boolean => letters.every((letter) => alphabet.includes(letter));
  return westernAlphabets.some(fits) ? 0.35 : 0.7;
}

/** A rival with more than this share of the best score leaves the matter open. */
const closestRival = 0.9;

/** The likeliest code page of bytes that are not UTF-8. Undefined if there is no telling. */
export async function detectEncoding(bytes: Uint8Array): Promise<string | undefined> {
  // Without the detector, the user is asked.
  const detector = await detectorLoader.load().catch(() => undefined);
  const sample = telltaleLines(bytes);
  const matches = detector?.detectAll(sample, {
    detectEncodings: [...codePages.keys()],
    minimumThreshold: 0,
  });
  const guesses = (matches ?? []).flatMap(({ encoding, confidence }) => {
    const label = codePages.get(encoding?.toLowerCase() ?? "");
    return label ? [{ label, confidence }] : [];
  });
  const [best] = guesses;
  if (!best) return undefined;

  const asWestern = decodeAs(sample, western);
  const asBest = decodeAs(sample, best.label);
  const score = guesses.find(({ label }) => label === western)?.confidence ?? 0;
  if (asBest === asWestern || score >= best.confidence * westernMargin(asWestern)) return western;
  const rival = guesses.find(({ label }) => decodeAs(sample, label) !== asBest);
  return rival && rival.confidence > best.confidence * closestRival ? undefined : best.label;
}
