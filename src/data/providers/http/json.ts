// A member's name and its value, or a lone string. Strings are matched so as to be stepped over.
const tokens = /("(?:[^"\\]|\\.)*")(\s*:\s*)?|(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/g;

/** Each whole number read that a double can't hold, with the name of the member it came under. */
const longNumbers = new Set<string>();

function rewriteValues(json: string, rewrite: (value: string, member: string) => string): string {
  if (!/\d{16}/.test(json)) return json;
  let member = "";
  return json.replaceAll(tokens, (token: string, text?: string, colon?: string) => {
    if (colon === undefined) return rewrite(token, member);
    member = text ?? "";
    return token;
  });
}

/** `JSON.parse`, but a 64-bit id arrives as its digits instead of as another record's id. */
export function parseJson(json: string): unknown {
  const safe = rewriteValues(json, (value, member) => {
    if (!/^-?\d+$/.test(value) || Number.isSafeInteger(Number(value))) return value;
    longNumbers.add(`${member}"${value}"`);
    return `"${value}"`;
  });
  return JSON.parse(safe);
}

function refuseFiles(key: string, value: unknown): unknown {
  if (!(value instanceof Blob)) return value;
  throw new Error(
    `"${key}" holds a file, which JSON can't carry. Give the field "as": "dataUrl" or "as": "upload".`,
  );
}

/** The reverse of `parseJson`: those digits go back as the number that they were. */
export function writeJson(value: unknown): string {
  return rewriteValues(JSON.stringify(value, refuseFiles), (written, member) =>
    longNumbers.has(member + written) ? written.slice(1, -1) : written,
  );
}
