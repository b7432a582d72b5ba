// oxlint-disable-next-line typescript/triple-slash-reference -- An import can't bring in an ambient module.
/// <reference path="../saxen.d.ts" />
import { Parser } from "saxen";
import type { Pacer } from "../../csv/Pacer.js";
import { DamagedError, type Archive } from "./Archive.js";

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace's prefix. */
export interface XmlListener {
  open?: (name: string, attributes: () => Attributes) => void;
  /** `text` is what stands between this tag and the one before it. */
  close?: (name: string, text: () => string) => void;
  /** Ends the reading early. */
  hasEnough?: () => boolean;
}

const entities = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** saxen's own decoder cuts characters past U+FFFF short. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?\w+);/g, (whole, name: string) => {
    if (!name.startsWith("#")) return entities.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** A workbook writes a character that XML can't hold as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

export const isOn = (attribute: string | undefined): boolean =>
  attribute === "1" || attribute === "true";

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads a part as it is unpacked. Returns false if the listener had enough before its end. */
export async function readXml(
  archive: Archive,
  path: string,
  pacer: Pacer,
  { open, close, hasEnough }: XmlListener,
): Promise<boolean> {
  let raw = "";
  const text = (): string => decodeEntities(raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw);
  const parser = new Parser()
    .on("openTag", (name, attributes) => {
      raw = "";
      open?.(localName(name), attributes);
    })
    .on("closeTag", (name) => close?.(localName(name), text))
    .on("text", (piece) => (raw += piece))
    .on("cdata", (piece) => (raw += piece.replaceAll("&", "&amp;")))
    .on("error", () => {
      throw new DamagedError();
    });

  const decoder = new TextDecoder();
  for (const { bytes, share } of archive.unpack(path)) {
    if (hasEnough?.()) return false;
    parser.write(decoder.decode(bytes, { stream: true }));
    if (pacer.isDue) await pacer.rest(share);
  }
  parser.end();
  return true;
}
