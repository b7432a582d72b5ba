import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";
import * as z from "zod/mini";
import { formats } from "../sources/formats.js";

const sharedFormat = z.object({
  format: z.enum(formats),
  text: z.string(),
  uiText: z.optional(z.string()),
  example: z.optional(z.string()),
});

export type Shared = z.infer<typeof sharedFormat>;

export const sharePrefix = "#/share/";
/** The same link under this prefix opens beside the user's own work, and not in its place. */
export const samplePrefix = "#/sample/";
const version = "1";
/** A short link could otherwise unpack to more than the page can hold. */
const maxBytes = 1_000_000;

/** The hash of a link: its version, then JSON, packed with zlib and written as base64url. */
export function writeShareHash(
  { format, text, uiText, example }: Shared,
  prefix = sharePrefix,
): string {
  const bytes = strToU8(JSON.stringify({ format, text, uiText, example }));
  if (bytes.length > maxBytes) throw new Error("A link holds a schema of up to 1 MB.");
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  const packed = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${prefix}${version}/${packed}`;
}

export function readShareHash(hash: string, prefix = sharePrefix): Shared {
  const [written = "", packed = ""] = hash.slice(prefix.length).split("/");
  if (written !== version && /^\d+$/.test(written)) {
    throw new Error(`This link is of version ${written}, and this playground reads version 1.`);
  }
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    const json = strFromU8(unzlibSync(bytes, { out: new Uint8Array(maxBytes) }));
    return sharedFormat.parse(JSON.parse(json));
  } catch (cause) {
    throw new Error("This link is damaged or was cut short. Ask for it again.", { cause });
  }
}
