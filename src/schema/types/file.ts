import { getOwn } from "../../base/objects.js";
import { isAccepted } from "../../values/files.js";
import { plainText } from "../../values/text.js";
import type { TypeDefinition } from "./TypeDefinition.js";

interface Attachment {
  name?: string;
  size: number;
  type: string;
}

function describeFile(value: unknown): Attachment | undefined {
  if (value instanceof Blob) return value;
  const head = typeof value === "string" ? /^data:([^;,]*)[^,]*,/.exec(value) : null;
  if (!head) return undefined;
  const body = head.input.slice(head[0].length).replace(/=+$/, "");
  return { type: head[1] ?? "", size: Math.floor(body.length * 0.75) };
}

function isAllowed({ name, type }: Attachment, accept: string): boolean {
  // A data URL has no name to judge by.
  if (name === undefined && /(^|[\s,])\./.test(accept)) return true;
  return isAccepted({ name: name ?? "", type }, accept);
}

export const file: TypeDefinition<"file"> = {
  holds: "file",
  editor: { label: "File", group: "Other", words: ["accept", "maxSize", "multiple"] },
  inferredFrom: ["format:binary", "format:data-url"],
  takesLists: true,
  fits: (value, { hints }) =>
    value instanceof Blob || typeof value === "string" || hints.as === "upload",
  order: "text",
  filter: "empty",
  schema({ as }) {
    if (as === "upload") return {};
    return { type: "string", format: as === "dataUrl" ? "data-url" : "binary" };
  },
  check(value, { hints: { maxSize, accept } }, { messages, locale }) {
    const attachment = describeFile(value);
    if (!attachment) return;
    const name = attachment.name ?? messages.file;
    if (maxSize !== undefined && attachment.size > maxSize) {
      const limit = maxSize.toLocaleString(locale, { style: "unit", unit: "byte" });
      return { rule: "maxSize", message: messages.fileTooLarge(name, limit) };
    }
    if (accept === undefined || isAllowed(attachment, accept)) return;
    return { rule: "accept", message: messages.fileType(name) };
  },
  format(value, _node, { messages }) {
    const attachment = describeFile(value);
    if (attachment) return attachment.name ?? messages.file;
    return plainText(getOwn(value, "name") ?? value);
  },
  parse: (value) => ({ ok: true, value }),
};
