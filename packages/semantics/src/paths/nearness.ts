/** How many folders two paths share, from the root. */
export function nearness(a: string, b: string): number {
  let shared = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === '/') shared++;
  return shared;
}

/** The items with the highest score. */
export function best<Item>(items: Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return items.filter((_, index) => scores[index] === top);
}

/** Those in the file itself, or else those that share the most folders with it. */
export function nearestTo<Item extends { file: string }>(file: string, items: Item[]): Item[] {
  return best(items, (item) => nearness(file, item.file) + Number(item.file === file));
}
