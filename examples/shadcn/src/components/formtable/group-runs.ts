interface Run<Item> {
  group: string | undefined;
  items: Item[];
}

/** Puts neighbours that have the same group together, and keeps their order. */
export function groupRuns<Item extends { group?: string }>(items: readonly Item[]): Run<Item>[] {
  const starts = items.flatMap((item, index) =>
    index === 0 || item.group !== items[index - 1]?.group ? [index] : [],
  );
  return starts.map((start, index) => ({
    group: items[start]?.group,
    items: items.slice(start, starts[index + 1]),
  }));
}
