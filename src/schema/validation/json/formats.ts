import { format as standardFormats } from "@cfworker/json-schema";
import { regexFor } from "../../sources/json/pattern.js";

const formats = new Map<string, (text: string) => boolean>(Object.entries(standardFormats));

// The library's `url` refuses intranet and loopback hosts, which back offices are full of.
formats.set("url", (text) => URL.canParse(text) && !/\s/.test(text));
formats.set("regex", (text) => regexFor(text) !== undefined && !/(?<!\\)\\[aZ]/.test(text));

// RFC 3986 forbids these too: a quote, a colon in a relative path's first segment, and a leading
// zero in the IPv4 tail of an IPv6 host.
const notInUri = /"|^(?![a-z][a-z0-9+.-]*:)[^/?#]*:|\[[^\]]*(\.0\d|:0\d+\.)/i;
for (const name of ["uri", "uri-reference"] as const) {
  formats.set(name, (text) => standardFormats[name]?.(text) === true && !notInUri.test(text));
}

/** Formats that describe storage or display, so that there is nothing to check. */
const descriptive = new Set([
  "int32",
  "int64",
  "float",
  "double",
  "binary",
  "byte",
  "password",
  "data-url",
  "textarea",
]);

export function isKnownFormat(name: string): boolean {
  return formats.has(name) || descriptive.has(name);
}

export function formatNames(): string[] {
  return [...formats.keys()];
}

/** An unknown format passes; `lint` has warned of it. */
export function matchesFormat(name: string, text: string): boolean {
  return formats.get(name)?.(text) ?? true;
}
