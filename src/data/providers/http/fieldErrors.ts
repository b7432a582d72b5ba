import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { nameToPath, pointerToPath, valueAt, type Path } from "../../../base/path.js";
import type { FieldProblem } from "../errors.js";

/** Keys under which a server files the complaints that belong to no field. */
const wholeRecordKeys = new Set(["non_field_errors", "__all__", "__root__", "_errors", "$", ""]);
/** Keys of the bodies that describe a failure, as opposed to those that list fields. */
export const proseKeys = ["detail", "message", "error", "title"];

export function firstText(holder: unknown, keys: readonly string[]): string | undefined {
  return keys
    .map((key) => getOwn(holder, key))
    .find((value): value is string => typeof value === "string" && value !== "");
}

function toStep(step: unknown): string | number {
  const key = getOwn(step, "key") ?? step;
  if (typeof key === "number") return key;
  return /^(0|[1-9]\d{0,5})$/.test(String(key)) ? Number(key) : String(key);
}

function toPath(steps: readonly unknown[]): Path {
  return steps.map(toStep).filter((step) => !wholeRecordKeys.has(String(step)));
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
  // JSON:API points at /data/attributes/title or /data/relationships/author/data.
  const source = firstText(getOwn(item, "source"), ["pointer"]);
  if (source !== undefined) {
    const [, member, ...inner] = pointerToPath(source);
    return member === "relationships" ? inner.slice(0, 1) : inner;
  }
  const pointer = firstText(item, ["pointer", "instancePath"]);
  if (pointer !== undefined) return pointerToPath(decodeFragment(pointer));
  return nameToPath(firstText(item, ["field", "property", "name", "path", "attr"]) ?? "");
}

/** NestJS gives sentences that start with the field's name, such as "ship.city should not be empty". */
function readSentence(message: string): FieldProblem {
  const start =
    /^(?:([\w.]+\.)?(?:each value in|property) )?([a-z_][\w.]*) (?:must|should|has to) /;
  const [, holder = "", name = ""] = start.exec(message) ?? [];
  return { path: toPath(nameToPath(holder + name)), message };
}

/** A list of complaints, each of which says where it belongs: RFC 9457, FastAPI, JSON:API, Spring, Strapi. */
function readItems(items: unknown[]): FieldProblem[] {
  return items.flatMap((item): FieldProblem[] => {
    if (typeof item === "string") return [readSentence(item)];
    const message = firstText(item, [
      "msg",
      "reason",
      "message",
      "defaultMessage",
      "detail",
      "title",
    ]);
    return message === undefined ? [] : [{ path: toPath(pathOfItem(item)), message }];
  });
}

/** react-admin's `{ message, args }`, which is one complaint and not a field named "message". */
function translatable(tree: Record<string, unknown>): string | undefined {
  const isOne = Object.keys(tree).every((key) => /^(message|args|type)$/.test(key));
  return isOne ? firstText(tree, ["message"]) : undefined;
}

/** Complaints in the shape of the record: Django REST Framework, Rails, Laravel, ASP.NET, react-admin. */
function readTree(tree: unknown, path: Path): FieldProblem[] {
  if (typeof tree === "string") return [{ path, message: tree }];
  if (isList(tree)) {
    return tree.flatMap((item, index) =>
      readTree(item, typeof item === "string" ? path : [...path, index]),
    );
  }
  if (!isPlainObject(tree)) return [];
  const message = path.length > 0 ? translatable(tree) : undefined;
  if (message !== undefined) return [{ path, message }];
  return Object.entries(tree).flatMap(([key, branch]) => {
    const general = key === "root" ? getOwn(branch, "serverError") : undefined;
    if (general !== undefined) return readTree(getOwn(general, "message") ?? general, path);
    return readTree(branch, [...path, ...toPath(nameToPath(key))]);
  });
}

/** Fastify joins Ajv's complaints into one text: "body/price must be >= 0, body must have required property 'sku'". */
function readFastify(text: string): FieldProblem[] {
  return text.split(/, (?=body[/ ])/).flatMap((sentence) => {
    const [, pointer = "", message] = /^body(\/.*?)? (must .*)$/s.exec(sentence) ?? [];
    if (message === undefined) return [];
    const missing = /^must have required property '(.*)'$/.exec(message)?.slice(1) ?? [];
    return [{ path: toPath([...pointerToPath(pointer), ...missing]), message }];
  });
}

function readStrapi(error: unknown): FieldProblem[] {
  const items = valueAt(error, ["details", "errors"]);
  if (isList(items)) return readItems(items);
  const name = firstText(getOwn(error, "details"), ["path", "key"]);
  const message = firstText(error, ["message"]);
  return name === undefined || message === undefined ? [] : [{ name, message }];
}

function isListOfText(value: unknown): boolean {
  return isList(value) && value.every((item) => typeof item === "string");
}

/** ASP.NET names C# properties, such as `Lines[0].Qty`, though its JSON is in camel case unless the app says not. */
function inCaseOf(sent: unknown, path: Path): Path {
  const usesCapitals = isPlainObject(sent) && Object.keys(sent).some((key) => /^[A-Z]/.test(key));
  if (usesCapitals) return path;
  const capitals = /^[A-Z](?:[A-Z]*(?![a-z]))?/;
  return path.map((step) =>
    typeof step === "string" ? step.replace(capitals, (start) => start.toLowerCase()) : step,
  );
}

function readErrorsMember(body: Record<string, unknown>, sent: unknown): FieldProblem[] {
  const problems = readTree(body.errors, []);
  const isProblemDetails = typeof body.title === "string" && body.status !== undefined;
  if (!isProblemDetails) return problems;
  return problems.map(({ path = [], message }) => ({ path: inCaseOf(sent, path), message }));
}

/** The complaints in a refusal's body. `sent` is the request's body. */
export function readFieldErrors(body: unknown, sent?: unknown): FieldProblem[] {
  if (isList(body)) return readItems(body);
  if (!isPlainObject(body)) return [];
  if (isPlainObject(body.errors)) return readErrorsMember(body, sent);
  const isProse = firstText(body, proseKeys) !== undefined;
  for (const key of ["errors", "invalid-params", "detail", "issues", "error", "message"]) {
    const held = getOwn(body, key);
    // In a bare tree, `{ "message": ["Too long"] }` is about a field named "message".
    const isField = key !== "errors" && !isProse && isListOfText(held);
    if (isList(held) && !isField) return readItems(held);
  }
  if (firstText(body.error, ["message"]) !== undefined) return readStrapi(body.error);
  if (isProse) return readFastify(firstText(body, ["message"]) ?? "");
  return readTree(isPlainObject(body.detail) ? body.detail : body, []);
}
