import { isSameValue } from "../../../base/equality.js";
import { getOwn, isList } from "../../../base/objects.js";
import { isEmptyValue } from "../../engine/sortKey.js";
import { toProviderError } from "../errors.js";
import { toPatch } from "../patch.js";
import type { DataRecord } from "../provider.js";

export interface Update {
  record: DataRecord;
  previous: DataRecord;
  /** Only what changed is sent, and a key that is left out keeps its value. */
  isPatch: boolean;
  versionField?: string | undefined;
  /** The values that may stand for "nothing" under a key, the likeliest first. @default null, then "" or [] */
  emptiesOf?: ((key: string) => readonly unknown[]) | undefined;
  /** Sends one request. `base` is the read that it builds on. It resolves to the stored record. */
  write: (body: DataRecord, base: DataRecord) => Promise<DataRecord>;
}

export function usualEmpties(old: unknown): unknown[] {
  if (isList(old)) return [null, []];
  return typeof old === "string" ? [null, ""] : [null];
}

/**
 * Stores a changed record. Servers disagree on how a field is cleared: one refuses null for text,
 * and another keeps what a PUT leaves out. So when an empty value is refused, or the old value is
 * still in the reply, the next one is sent.
 */
export async function updateRemote(update: Update): Promise<DataRecord> {
  const { record, previous, isPatch, versionField, write } = update;
  const { emptiesOf = (key) => usualEmpties(getOwn(previous, key)) } = update;
  const cleared = Object.keys(previous).filter(
    (key) => getOwn(record, key) === undefined && !isEmptyValue(getOwn(previous, key)),
  );
  const untried = new Map(
    cleared.map((key) => [key, [...(isPatch ? [] : [undefined]), ...emptiesOf(key)]]),
  );

  /** Moves these keys on to their next empty value. False if none of them has one. */
  function tryNext(keys: readonly string[]): boolean {
    const left = keys.flatMap((key) => [untried.get(key) ?? []]).filter(({ length }) => length > 1);
    for (const empties of left) empties.shift();
    return left.length > 0;
  }

  let stored: DataRecord | undefined;
  for (;;) {
    const base = stored ?? previous;
    const whole = stored ?? record;
    const empties = Object.fromEntries(Array.from(untried, ([key, [empty]]) => [key, empty]));
    const body = { ...(isPatch ? toPatch(whole, base, versionField) : whole), ...empties };
    try {
      stored = await write(body, base);
    } catch (error) {
      const { kind, errors } = toProviderError(error);
      if (kind === "invalid" && tryNext(errors.map(({ path }) => String(path[0])))) continue;
      // The rest of the record has been stored, and the caller sees what was not.
      if (stored && kind === "invalid") return stored;
      throw error;
    }
    const reply = stored;
    const kept = cleared.filter((key) => isSameValue(getOwn(reply, key), getOwn(previous, key)));
    if (!tryNext(kept)) return reply;
  }
}
