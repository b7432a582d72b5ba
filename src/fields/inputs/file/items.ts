import { getOwn, isList } from "../../../base/objects.js";
import type { InputMessages } from "../../../i18n/en/input.js";
import type { Entry } from "../state/InputStore.js";

/** One file of a FileInput. */
export interface FileItem {
  status: "done" | "loading" | "failed";
  /** What it adds to the input's value, once it is done. */
  value?: unknown;
  /** The file as it was picked. A loaded URL has none. */
  file?: File;
  /** From 0 to 1, if the upload reports it. */
  progress?: number;
  /** Stops its reading or its upload. */
  job?: AbortController;
}

export function itemsOf({ value, draft }: Entry<unknown, FileItem[]>): FileItem[] {
  if (draft) return draft;
  if (value == null || value === "") return [];
  return (isList(value) ? value : [value]).map((one) => {
    return { status: "done", value: one, file: one instanceof File ? one : undefined };
  });
}

/** The value of a set of files. There is none while any of them is loading or has failed. */
export function entryOf(
  draft: FileItem[],
  multiple: boolean,
  messages: InputMessages,
): Entry<unknown, FileItem[]> {
  const failed = draft.find((item) => item.status === "failed");
  if (failed) return { value: null, draft, error: messages.uploadFailed(nameOf(failed, messages)) };
  const loading = draft.find((item) => item.status === "loading");
  if (loading) {
    const error = messages.uploading(nameOf(loading, messages));
    return { value: null, draft, error, isBusy: true };
  }
  const values = draft.map((item) => item.value);
  return { value: multiple ? values : (values[0] ?? null), draft };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function nameOf({ file, value }: FileItem, messages: InputMessages): string {
  const name = file?.name ?? getOwn(value, "name") ?? getOwn(value, "filename");
  if (typeof name === "string") return name;
  const address = getOwn(value, "url") ?? value;
  if (typeof address !== "string") return messages.unnamedFile;
  const place = address.startsWith("data:")
    ? /^[^,]*;name=([^;,]+)/
    : /^[^?#]*?([^/?#]+)(?:[?#]|$)/;
  return decode(place.exec(address)?.[1] ?? messages.unnamedFile);
}

export function readDataUrl(file: File): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(file);
  });
}
