import { httpClient, type HttpOptions, type Send } from "../providers/http/client.js";
import type { DataProvider } from "../providers/provider.js";
import type { ListMemory } from "../providers/remote/ListMemory.js";
import type { Collection } from "./collection.js";
import type { Source } from "./parameters.js";

export interface Connection extends Source {
  senderWith: (headers: Record<string, string>) => Send;
  localLimit: number;
  memoryOf: (resource: string) => ListMemory;
}

export type CollectionProvider = Required<
  Pick<DataProvider, "list" | "get" | "getMany" | "create" | "update" | "remove">
>;

/** A client that also sends these headers, unless the app's own have the same name. */
export function senderWith(
  baseUrl: string,
  options: HttpOptions,
  defaults: Record<string, string>,
): Send {
  async function headers(): Promise<Headers> {
    const own = typeof options.headers === "function" ? await options.headers() : options.headers;
    const all = new Headers(defaults);
    for (const [name, value] of new Headers(own)) all.set(name, value);
    return all;
  }
  return httpClient(baseUrl, { ...options, headers });
}

export function offered<Found>(
  collection: Collection,
  what: string,
  found: Found | undefined,
): Found {
  if (found !== undefined) return found;
  throw new Error(`The OpenAPI document has no operation to ${what} "${collection.name}".`);
}
