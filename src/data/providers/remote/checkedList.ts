import type { Query } from "../../query.js";
import type { DataProvider, ListResult, ReadOptions } from "../provider.js";
import type { Clause, Dialect } from "./dialect.js";
import { createListMemories, type ListMemory } from "./ListMemory.js";
import { fromClauses, listRemote } from "./listRemote.js";

/** By the function, so that a provider that is spread into another is known for as long as it is used. */
const addresses = new WeakMap<object, string | undefined>();
const memories = new WeakMap<DataProvider, (resource: string) => ListMemory>();

/** Notes that a provider's `list` goes through `listRemote` already, and the URL that it talks to. */
export function checksItsLists(provider: DataProvider, address?: string): DataProvider {
  // oxlint-disable-next-line typescript/unbound-method -- It is only a key.
  addresses.set(provider.list, address);
  return provider;
}

export function addressOf(provider: DataProvider): string | undefined {
  // oxlint-disable-next-line typescript/unbound-method -- It is only a key.
  return addresses.get(provider.list);
}

/** Lists through any provider. The answers of an app's own are checked as a server's are. */
export function checkedList(
  provider: DataProvider,
  resource: string,
  query: Query,
  options: ReadOptions,
): Promise<ListResult> {
  // oxlint-disable-next-line typescript/unbound-method -- It is only a key.
  if (provider.isLocal || addresses.has(provider.list))
    return provider.list(resource, query, options);
  const memoryOf = memories.get(provider) ?? createListMemories();
  memories.set(provider, memoryOf);
  // Rows in groups would look wrongly sorted.
  const { sort: _, search: __, filters: ___, groupBy: ____, ...rest } = query;
  const dialect: Dialect<Clause> = {
    sort: (sort) => ({ kind: "sort", sort }),
    search: (text) => ({ kind: "search", text }),
    filter: (key, filter) => ({ kind: "filter", key, filter }),
    open: (clauses) => ({
      advice: `Check that the provider's list reads "page" and "perPage".`,
      async read(page, perPage) {
        const asked = { ...rest, sort: [], ...fromClauses(clauses), page, perPage };
        const { rows, total, isLowerBound } = await provider.list(resource, asked, options);
        if (isLowerBound) return { rows };
        return { rows, total, hasMore: rows.length === total ? false : undefined };
      },
    }),
  };
  return listRemote(dialect, query, { ...options, memory: memoryOf(resource) });
}
