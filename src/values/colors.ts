/** Many servers store "" for no colour, so that passes too. */
export const hexPattern = "^(#([0-9a-fA-F]{3}){1,2})?$";

const hex = new RegExp(hexPattern);

export function isHexColor(value: unknown): value is string {
  return typeof value === "string" && value !== "" && hex.test(value);
}

/** Reads three or six hex digits, with or without "#", as "#rrggbb". */
export function readColor(text: string): string | undefined {
  const color = text.normalize("NFKC").trim().toLowerCase().replace(/^#?/, "#");
  if (!isHexColor(color)) return undefined;
  return color.length === 4 ? color.replace(/\w/g, "$&$&") : color;
}
