import { posix } from 'pathe';
import { groupBy } from '#queries';

export interface PathMatch<Item> {
  /** The items whose paths share the longest ending with the one asked for. */
  items: Item[];
  /** Whether that ending is the whole of what was asked for. */
  whole: boolean;
}

/** Finds items by the ending of their path, in whole segments. */
export function createPathIndex<Item extends { path: string }>(items: Item[]): (path: string) => PathMatch<Item> {
  const byName = groupBy(items, ({ path }) => posix.basename(path));
  return (path) => {
    const wanted = posix
      .normalize(path.replaceAll('\\', '/').normalize('NFC'))
      .split('/')
      .filter((part) => !/^\.{0,2}$/.test(part));
    let matches = byName.get(wanted.at(-1) ?? '') ?? [];
    let length = 1;
    for (; length < wanted.length; length++) {
      const ending = `/${wanted.slice(-length - 1).join('/')}`;
      const longer = matches.filter((item) => `/${item.path}`.endsWith(ending));
      if (longer.length === 0) break;
      matches = longer;
    }
    return { items: matches, whole: length >= wanted.length };
  };
}
