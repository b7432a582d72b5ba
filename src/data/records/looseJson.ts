/** Text that is JSON gives its value, and any other text stays as it is. */
export function fromLooseJson(text: string): unknown {
  if (!/^(?:["[{\d-]|(?:true|false|null)$)/.test(text)) return text;
  try {
    const value: unknown = JSON.parse(text);
    // A long id would lose digits as a number.
    const isBent = typeof value === "number" && /\d{16}/.test(text) && String(value) !== text;
    return isBent || value === Infinity || value === -Infinity ? text : value;
  } catch {
    return text;
  }
}

/** JSON, but text goes without quotes unless it would then be read as something else. */
export function toLooseJson(value: unknown): string {
  const plain = value instanceof Date ? value.toJSON() : (value ?? null);
  if (typeof plain === "bigint") return String(plain);
  return typeof plain === "string" && fromLooseJson(plain) === plain
    ? plain
    : JSON.stringify(plain);
}
