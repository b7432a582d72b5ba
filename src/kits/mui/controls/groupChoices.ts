interface Run<Item> {
  heading: string | undefined;
  items: Item[];
}

/** Splits choices into runs of neighbours that have the same group. */
export function groupChoices<Item extends { group?: string }>(
  choices: readonly Item[],
): Run<Item>[] {
  const runs: Run<Item>[] = [];
  for (const choice of choices) {
    const run = runs.at(-1);
    if (run && run.heading === choice.group) run.items.push(choice);
    else runs.push({ heading: choice.group, items: [choice] });
  }
  return runs;
}
