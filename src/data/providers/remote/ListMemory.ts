import type { Position } from "../http/pagingParams.js";
import type { PagingMemory } from "./paging.js";

/** What a provider has learnt of one resource's list. */
export interface ListMemory extends PagingMemory {
  /** The sorts, filters and search that the server has been seen to apply. */
  applied: Set<string>;
  /** How the server really pages, where that is not as the settings say. */
  position?: Position;
  /** It has been checked that the first page is the first. */
  isStartChecked?: boolean;
  /** It takes the page size for a filter, and answers with nothing. */
  refusesSize?: boolean;
  /** The cursors of the list that was read last, by the number of rows before each. */
  cursors?: { list: string; byOffset: Map<number, string> };
}

/** Gives each resource of one provider its memory. */
export function createListMemories(): (resource: string) => ListMemory {
  const memories = new Map<string, ListMemory>();
  return (resource) => {
    const memory = memories.get(resource) ?? { applied: new Set() };
    memories.set(resource, memory);
    return memory;
  };
}
