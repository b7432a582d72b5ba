import type { Id } from "../../../data/providers/provider.js";

/** A resource, and for a nested one the record that it is under. */
export interface Scope {
  /** The resource's `name`. */
  resource: string;
  /** For a nested resource, the id of the record that it lives under. */
  parentId?: Id;
  /** Where that record is nested too: the ids of the records above it, outermost first. */
  ancestorIds?: readonly Id[];
}

/** The ids of all the records that a resource lives under, outermost first. */
export function idsAbove({ parentId, ancestorIds = [] }: Scope): Id[] {
  return parentId === undefined ? [] : [...ancestorIds, parentId];
}

/** The reverse of `idsAbove`. */
export function scopeUnder(resource: string, ids: readonly Id[]): Scope {
  return {
    resource,
    ...(ids.length > 0 && { parentId: ids.at(-1) }),
    ...(ids.length > 1 && { ancestorIds: ids.slice(0, -1) }),
  };
}

export type Route = Scope &
  (
    | { screen: "list" | "create"; id?: undefined }
    | { screen: "show" | "edit" | "duplicate"; id: Id }
  );

// Version 1 of the paths: /orders, /orders/new, /orders/7, /orders/7/edit, /orders/7/duplicate.
// A nested resource carries its parent's id, after those further up: /comments:7/2, /votes:7:2.

function encode(part: Id): string {
  const text = encodeURIComponent(part);
  // Routers resolve "." and "..", encoded or not. A leading tilde keeps them from it.
  return /^(~|\.\.?$)/.test(text) ? `~${text}` : text;
}

function decode(text: string): string {
  const part = text.replace(/^~/, "");
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function writeRoute(route: Route): string {
  const base = `/${[route.resource, ...idsAbove(route)].map(encode).join(":")}`;
  if (route.id === undefined) return route.screen === "list" ? base : `${base}/new`;
  const record = `${base}/${route.id === "new" ? "~new" : encode(route.id)}`;
  return route.screen === "show" ? record : `${record}/${route.screen}`;
}

export function splitPath(path: string): { pathname: string; search: string } {
  const mark = path.includes("?") ? path.indexOf("?") : path.length;
  return { pathname: path.slice(0, mark).replace(/\/+$/, ""), search: path.slice(mark + 1) };
}

export function readRoute(path: string): Route | "start" | "unknown" {
  const [first, second, third, ...more] = splitPath(path).pathname.split("/").filter(Boolean);
  if (first === undefined) return "start";
  const [name = "", ...ids] = first.split(":").map(decode);
  const scope = scopeUnder(name, ids);
  if (second === undefined) return { ...scope, screen: "list" };
  const id = decode(second);
  if (third === undefined) {
    return second === "new" ? { ...scope, screen: "create" } : { ...scope, screen: "show", id };
  }
  const isKnown = (third === "edit" || third === "duplicate") && more.length === 0;
  return isKnown ? { ...scope, screen: third, id } : "unknown";
}

export function withSearch(path: string, search: string): string {
  return search === "" ? path : `${path}?${search}`;
}
