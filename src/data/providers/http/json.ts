import { isList, isPlainObject } from "../../../base/objects.js";
import type { Model } from "../../../schema/model/model.js";
import { leavesOf } from "../../records/leaves.js";

// A member's name and its value, or a lone string. Strings are matched so as to be stepped over.
const tokens = /("(?:[^"\\]|\\.)*")(\s*:\s*)?|(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/g;
const longDigits = /[\d.]{16}/;

/** For each whole number that a double can't hold: by member name, whether it came as a number or as text. */
const longIntegers = new Map<string, Map<string, boolean>>();

/** The digits of each decimal that a double has rounded, by its holder and key. */
const longDecimals = new WeakMap<object, Map<string, string>>();
const decimalMark = `decimal ${Math.random()} `;

function rewriteValues(json: string, rewrite: (value: string, member: string) => string): string {
  let member = "";
  return json.replaceAll(tokens, (token: string, text?: string, colon?: string) => {
    if (colon === undefined) return rewrite(token, member);
    member = text ?? "";
    return token;
  });
}

function isLongInteger(digits: string): boolean {
  return /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));
}

function unquoted(value: string): string {
  return value.startsWith('"') ? value.slice(1, -1) : value;
}

function keepDecimal(this: object, key: string, value: unknown): unknown {
  if (typeof value !== "string" || !value.startsWith(decimalMark)) return value;
  const digits = value.slice(decimalMark.length);
  longDecimals.set(this, (longDecimals.get(this) ?? new Map<string, string>()).set(key, digits));
  return Number(digits);
}

/**
 * `JSON.parse`, but a 64-bit id arrives as its digits instead of as another record's id, and a
 * decimal's further digits are kept beside it.
 */
export function parseJson(json: string): unknown {
  if (!longDigits.test(json)) return JSON.parse(json);
  const safe = rewriteValues(json, (value, member) => {
    const digits = unquoted(value);
    const isNumber = digits === value;
    if (isLongInteger(digits)) {
      const members = longIntegers.get(digits) ?? new Map<string, boolean>();
      longIntegers.set(digits, members.set(member, isNumber));
      return `"${digits}"`;
    }
    const isRounded = isNumber && longDigits.test(value) && String(Number(value)) !== value;
    return isRounded ? `"${decimalMark}${value}"` : value;
  });
  return safe.includes(decimalMark) ? JSON.parse(safe, keepDecimal) : JSON.parse(safe);
}

function refuseFiles(key: string, value: unknown): unknown {
  if (!(value instanceof Blob)) return value;
  throw new Error(
    `"${key}" holds a file, which JSON can't carry. Give the field "as": "dataUrl" or "as": "upload".`,
  );
}

export interface DigitSources {
  /** The record as it was read. A decimal that is still the same goes back with all its digits. */
  previous?: unknown;
  /** Says which members refer to other records. */
  model?: Model | undefined;
}

/** The digits of a record's rounded decimals, each after its member's name and its rounded value. */
function decimalsIn(holder: unknown, member: string): [string, string][] {
  if (!isList(holder) && !isPlainObject(holder)) return [];
  return Object.entries(holder).flatMap(([key, value]): [string, string][] => {
    const name = isList(holder) ? member : JSON.stringify(key);
    const digits = longDecimals.get(holder)?.get(key);
    return digits === undefined
      ? decimalsIn(value, name)
      : [[name + JSON.stringify(value), digits]];
  });
}

function holdsId(member: string, model: Model | undefined): boolean {
  if (/(^"|_)ids?"$|[a-z]I[dD]s?"$/.test(member)) return true;
  return (model ? leavesOf(model.root) : []).some(
    ({ node, path }) =>
      node.kind === "scalar" &&
      node.definition.isReference &&
      JSON.stringify(path.at(-1)) === member,
  );
}

/** The reverse of `parseJson`: digits go back as the number that they were. */
export function writeJson(value: unknown, { previous, model }: DigitSources = {}): string {
  const json = JSON.stringify(value, refuseFiles);
  const decimals = new Map(decimalsIn(previous, ""));
  if (decimals.size === 0 && !longDigits.test(json)) return json;
  return rewriteValues(json, (written, member) => {
    const members = longIntegers.get(unquoted(written));
    if (!members) return decimals.get(member + written) ?? written;
    const isNumber =
      members.get(member) ?? ([...members.values()].includes(true) && holdsId(member, model));
    return isNumber ? unquoted(written) : written;
  });
}
