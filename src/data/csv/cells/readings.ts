/** What a cell says under each of two conventions. It lacks those under which it is nonsense. */
export type Readings<Convention extends string, Value> = Partial<Record<Convention, Value>>;

/** The one convention that a cell allows, if it rules the other out. */
export function evidenceOf<Convention extends string>(
  readings: Readings<Convention, unknown>,
  conventions: readonly Convention[],
): Convention | undefined {
  const allowed = conventions.filter((convention) => readings[convention] !== undefined);
  return allowed.length === 1 ? allowed[0] : undefined;
}

/** A convention is settled only when all the evidence agrees. */
export function onlyOne<Value>(values: ReadonlySet<Value>): Value | undefined {
  return values.size === 1 ? [...values][0] : undefined;
}
