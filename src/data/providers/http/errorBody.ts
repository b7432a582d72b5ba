import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { nameToPath, pointerToPath, type Path } from "../../../base/path.js";
import {
  ConflictError,
  kindOfStatus,
  ProviderError,
  ValidationError,
  type FieldProblem,
} from "../errors.js";

/** Keys under which a server files the complaints that belong to no field. */
const wholeRecordKeys = new Set(["non_field_errors", "__all__", "_errors", "$", ""]);
/** Keys of the bodies that describe a failure, as opposed to those that list fields. */
const proseKeys = ["detail", "message", "error", "title"];

function firstText(holder: unknown, keys: readonly string[]): string | undefined {
  return keys
    .map((key) => getOwn(holder, key))
    .find((value): value is string => typeof value === "string" && value !== "");
}

function toStep(step: unknown): string | number {
  const key = getOwn(step, "key") ?? step;
  if (typeof key === "number") return key;
  return /^(0|[1-9]\d{0,5})$/.test(String(key)) ? Number(key) : String(key);
}

function decodeFragment(pointer: string): string {
  if (!pointer.startsWith("#")) return pointer;
  try {
    return decodeURIComponent(pointer.slice(1));
  } catch {
    return pointer.slice(1);
  }
}

function pathOfItem(item: unknown): readonly unknown[] {
  const location = getOwn(item, "loc");
  // FastAPI starts with the part of the request: "body", "query" or "path".
  if (isList(location)) return location[0] === "body" ? location.slice(1) : location;
  const path = getOwn(item, "path");
  if (isList(path)) return path;
  const pointer = firstText(item, ["pointer", "instancePath"]);
  if (pointer !== undefined) return pointerToPath(decodeFragment(pointer));
  return nameToPath(firstText(item, ["name", "field", "path", "attr"]) ?? "");
}

/** A list of complaints, each of which says where it belongs: RFC 9457, FastAPI, Standard Schema. */
function readItems(items: unknown[]): FieldProblem[] {
  return items.flatMap((item): FieldProblem[] => {
    if (typeof item === "string") return [{ message: item }];
    const message = firstText(item, ["msg", "reason", "message", "detail"]);
    return message === undefined ? [] : [{ path: pathOfItem(item).map(toStep), message }];
  });
}

/** Complaints in the shape of the record: Django REST Framework, Rails, Laravel. */
function readTree(tree: unknown, path: Path): FieldProblem[] {
  if (typeof tree === "string") return [{ path, message: tree }];
  if (isList(tree)) {
    return tree.flatMap((item, index) =>
      readTree(item, typeof item === "string" ? path : [...path, index]),
    );
  }
  if (!isPlainObject(tree)) return [];
  return Object.entries(tree).flatMap(([key, branch]) => {
    const steps = wholeRecordKeys.has(key) ? [] : nameToPath(key).map(toStep);
    return readTree(branch, [...path, ...steps]);
  });
}

function isListOfText(value: unknown): boolean {
  return isList(value) && value.every((item) => typeof item === "string");
}

function readFieldErrors(body: unknown): FieldProblem[] {
  if (isList(body)) return readItems(body);
  if (!isPlainObject(body)) return [];
  const isProse = firstText(body, proseKeys) !== undefined;
  for (const key of ["errors", "invalid-params", "detail", "issues", "error", "message"]) {
    const held = getOwn(body, key);
    if (key === "errors" && isPlainObject(held)) return readTree(held, []);
    // In a bare tree, `{ "message": ["Too long"] }` is about a field named "message".
    const isField = key !== "errors" && !isProse && isListOfText(held);
    if (isList(held) && !isField) return readItems(held);
  }
  if (isProse) return [];
  return readTree(isPlainObject(body.detail) ? body.detail : body, []);
}

function readDetail(body: unknown): string | undefined {
  if (typeof body !== "string") {
    return firstText(body, proseKeys) ?? firstText(getOwn(body, "error"), proseKeys);
  }
  // A proxy's HTML page or a stack trace would tell the user nothing.
  const text = body.trim();
  return text === "" || text.length > 300 || text.startsWith("<") ? undefined : text;
}

/** Turns a failed response into the error that says what to do about it. */
export function errorFromResponse(
  request: string,
  status: number,
  body: unknown,
  { retryAfter }: { retryAfter?: number | undefined } = {},
): ProviderError {
  const kind = kindOfStatus(status);
  const detail = readDetail(body);
  const message = `${request} was answered with ${status}${detail ? `: ${detail}` : "."}`;
  if (kind === "invalid") return new ValidationError(readFieldErrors(body), { status, detail });
  if (kind === "conflict") {
    // A conflict's body is often the current record, which must not be read as complaints.
    const errors = readFieldErrors({ errors: getOwn(body, "errors") ?? [] });
    return new ConflictError(message, { status, detail, errors });
  }
  return new ProviderError(kind, message, { status, detail, retryAfter });
}
