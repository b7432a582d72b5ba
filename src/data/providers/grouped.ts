import { nextTask } from "./nextTask.js";

interface Group<Item, Result> {
  items: Item[];
  results: Promise<Result[]>;
}

/**
 * Gathers the calls that share a key and are made at about the same time, and answers them all
 * through one call of `run`, which gives a result for each item in order.
 */
export function grouped<Item, Result>(): (
  key: string,
  item: Item,
  run: (items: Item[]) => Promise<Result[]>,
) => Promise<Result | undefined> {
  const open = new Map<string, Group<Item, Result>>();
  return async (key, item, run) => {
    let group = open.get(key);
    if (!group) {
      const items: Item[] = [];
      const results = nextTask().then(() => {
        open.delete(key);
        return run(items);
      });
      group = { items, results };
      open.set(key, group);
    }
    const index = group.items.push(item) - 1;
    return (await group.results)[index];
  };
}
