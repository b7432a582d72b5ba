import { currencyBySign } from "../../csv/cells/currencySigns.js";
import { serialToClock } from "../serialDates.js";

/** What a cell's format says of the number in it. */
export type NumberFormat =
  | { kind: "date" | "time" | "duration"; hasSeconds: boolean }
  | { kind: "code"; digits: number }
  | { kind: "number"; sign: string };

export const generalFormat: NumberFormat = { kind: "number", sign: "" };

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The formats of dates and times that a workbook names by number alone, as far as they matter here. */
export const builtInFormats: ReadonlyMap<number, string> = new Map([
  ...[...range(14, 17), ...range(27, 31), 36, ...range(50, 58)].map((id) => [id, "ymd"] as const),
  ...[18, 20, 32, 34].map((id) => [id, "h:mm"] as const),
  ...[19, 21, 33, 35, 45, 47].map((id) => [id, "h:mm:ss"] as const),
  [22, "ymd h:mm"],
  [46, "[h]:mm:ss"],
]);

function currencySign(section: string): string {
  const literal = section.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|["\\]/g, "$1");
  const words = literal.match(/[\p{L}\p{Sc}]+/gu) ?? [];
  return words.find((word) => currencyBySign.has(word)) ?? "";
}

export function readFormat(code: string): NumberFormat {
  const [section = ""] = code.split(";");
  const tokens = section.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  const hasSeconds = /s/i.test(tokens);
  if (/\[[hms]+\]/i.test(tokens)) return { kind: "duration", hasSeconds };
  if (/[#?]|^0/.test(tokens) || !/[ymdhs]/i.test(tokens)) {
    if (/^0{2,}$/.test(section)) return { kind: "code", digits: section.length };
    return { kind: "number", sign: currencySign(section) };
  }
  const isTime = /[hs]/i.test(tokens) && !/[yd]/i.test(tokens);
  return { kind: isTime ? "time" : "date", hasSeconds };
}

/** "HH:mm", with seconds if they are shown or are not zero. */
function clockText(clock: number, hasSeconds: boolean): string {
  const text = new Date(clock).toISOString().slice(11, 23).replace(".000", "");
  return hasSeconds ? text : text.replace(/(?<=:\d\d):00$/, "");
}

function durationText(days: number, hasSeconds: boolean): string {
  const length = Math.round(Math.abs(days) * 86_400_000);
  const hours = String(Math.floor(length / 3_600_000)).padStart(2, "0");
  return (days < 0 ? "-" : "") + hours + clockText(length, hasSeconds).slice(2);
}

/** A number as the ISO date, the time or the code that its format shows. Undefined for any other. */
export function formattedText(
  value: number,
  format: NumberFormat,
  is1904: boolean,
): string | undefined {
  if (format.kind === "number") return undefined;
  if (format.kind === "code") {
    const isCode = Number.isSafeInteger(value) && value >= 0;
    return isCode ? String(value).padStart(format.digits, "0") : undefined;
  }
  const clock = serialToClock(value, is1904);
  if (clock === undefined) return undefined;
  const { kind, hasSeconds } = format;
  const isTimeOfDay = kind === "time" && value >= 0 && value < 1;
  if (kind === "duration" || isTimeOfDay) return durationText(value, hasSeconds);
  const day = new Date(clock).toISOString().slice(0, 10);
  const time = clockText(clock, hasSeconds);
  return /[1-9]/.test(time) ? `${day} ${time}` : day;
}
