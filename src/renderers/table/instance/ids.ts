import type { RowId } from "../rowIds.js";

const blank = /^ *$/;

/** A column's id is its key. TanStack Table refuses an empty id, so a blank key gains a space. */
export function toColumnId(key: string): string {
  return blank.test(key) ? `${key} ` : key;
}

export function toColumnKey(id: string): string {
  return blank.test(id) ? id.slice(1) : id;
}

const typePrefix = /^(number|string):/;

/** The instance's ids are text. An id of the less usual type names it, so 1 and "1" stay apart. */
export function toInstanceId(id: RowId, usesNumbers: boolean): string {
  const text = String(id);
  const isUsual = (typeof id === "number") === usesNumbers;
  return isUsual && !typePrefix.test(text) ? text : `${typeof id}:${text}`;
}

export function toRowId(instanceId: string, usesNumbers: boolean): RowId {
  const type = typePrefix.exec(instanceId)?.[1];
  const text = instanceId.replace(typePrefix, "");
  const isNumber = type ? type === "number" : usesNumbers;
  return isNumber && String(Number(text)) === text ? Number(text) : text;
}
