import type { HttpOptions } from "../providers/http/client.js";
import type { DataProvider } from "../providers/provider.js";
import { defaultLocalLimit, type LocalLimit } from "../providers/remote/listRemote.js";
import { collectionProvider } from "./collectionProvider.js";
import { senderWith, type CollectionProvider, type Connection } from "./connection.js";
import { readApi, type OpenApiMapping } from "./readApi.js";
import { tableProvider } from "./tableProvider.js";
import { checksItsLists } from "../providers/remote/checkedList.js";
import { createListMemories } from "../providers/remote/ListMemory.js";

/** The options of `openApiProvider`. */
export interface OpenApiOptions extends HttpOptions, LocalLimit, OpenApiMapping {
  /** What the document's paths are appended to. Its own `servers`, `host` and `basePath` are not read. */
  baseUrl: string;
}

/** Serves the resources that `resourcesFromOpenApi` finds in the same document. */
export function openApiProvider(source: unknown, settings: OpenApiOptions): DataProvider {
  if (typeof settings?.baseUrl !== "string") {
    throw new Error(
      'openApiProvider needs a baseUrl, such as "/api". The servers that a document names are never called by themselves.',
    );
  }
  const { document, given, collections, isPostgrest } = readApi(source, settings);
  const { baseUrl, localLimit = defaultLocalLimit } = settings;
  const connection: Connection = {
    document,
    given,
    localLimit,
    senderWith: (headers) => senderWith(baseUrl, settings, headers),
    memoryOf: createListMemories(),
  };
  const serve = isPostgrest ? tableProvider : collectionProvider;
  const providers = new Map(collections.map((each) => [each.name, serve(each, connection)]));

  function providerOf(resource: string): CollectionProvider {
    const provider = providers.get(resource);
    if (provider) return provider;
    const names = [...providers.keys()].join(", ") || "none";
    throw new Error(`The OpenAPI document has no resource "${resource}". It has: ${names}.`);
  }

  return checksItsLists(
    {
      list: async (resource, ...rest) => providerOf(resource).list(resource, ...rest),
      get: async (resource, ...rest) => providerOf(resource).get(resource, ...rest),
      getMany: async (resource, ...rest) => providerOf(resource).getMany(resource, ...rest),
      create: async (resource, ...rest) => providerOf(resource).create(resource, ...rest),
      update: async (resource, ...rest) => providerOf(resource).update(resource, ...rest),
      remove: async (resource, ...rest) => providerOf(resource).remove(resource, ...rest),
    },
    baseUrl,
  );
}
