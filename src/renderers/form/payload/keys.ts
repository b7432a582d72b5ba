import { isList, isPlainObject, setOwn } from "../../../base/objects.js";

// react-hook-form reads dots, brackets and quotes as a path and a number as an index. It refuses
// the names of prototypes, and drops errors under "root". Such keys are escaped behind a "~".
const reserved = /[.[\]'"~%]/g;

function isOrdinary(key: string): boolean {
  if (key === "root" || key === "prototype" || key in Object.prototype) return false;
  return Number.isNaN(Number(key)) && !/[.[\]'"~]/.test(key);
}

export function encodeKey(key: string): string {
  if (isOrdinary(key)) return key;
  return `~${key.replace(reserved, (character) => `%${character.charCodeAt(0).toString(16)}`)}`;
}

export function decodeKey(key: string): string {
  if (!key.startsWith("~")) return key;
  return key.slice(1).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** A key that `encodeKey` never gives, for what has no key in the data. */
export function internalKey(name: string | number): string {
  return `~~${name}`;
}

function mapKeys(value: unknown, change: (key: string) => string): unknown {
  if (typeof value !== "object") return value;
  if (isList(value)) return Array.from(value, (item) => mapKeys(item, change));
  if (!isPlainObject(value)) return value;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) setOwn(copy, change(key), mapKeys(value[key], change));
  return copy;
}

/** A copy of a value that is safe inside react-hook-form. */
export const encodeValue = (value: unknown): unknown => mapKeys(value, encodeKey);

export const decodeValue = (value: unknown): unknown => mapKeys(value, decodeKey);

export const copyValue = (value: unknown): unknown => mapKeys(value, (key) => key);

export function joinName(parent: string, key: string | number): string {
  return parent === "" ? String(key) : `${parent}.${key}`;
}
