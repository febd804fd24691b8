// Finds, for each old item, the new one that it has become.
import { addTo, groupBy } from '#queries';

/** The pairs that are found, and the items that still lack a partner. */
export interface Pairing<Item> {
  pairs: [old: Item, now: Item][];
  old: Item[];
  new: Item[];
}

export function startPairing<Item>(old: Item[], now: Item[]): Pairing<Item> {
  return { pairs: [], old, new: now };
}

function withPairs<Item>(pairing: Pairing<Item>, pairs: [Item, Item][]): Pairing<Item> {
  const taken = new Set(pairs.flat());
  const isFree = (item: Item): boolean => !taken.has(item);
  return { pairs: [...pairing.pairs, ...pairs], old: pairing.old.filter(isFree), new: pairing.new.filter(isFree) };
}

/** Runs `pair` on the items of each key that both sides have. An item whose key is null is skipped. */
export function pairWithin<Item>(
  pairing: Pairing<Item>,
  keyOf: (item: Item) => unknown,
  pair: (group: Pairing<Item>) => Pairing<Item>,
): Pairing<Item> {
  if (pairing.old.length === 0 || pairing.new.length === 0) return pairing;
  const news = groupBy(pairing.new, keyOf);
  const found = [...groupBy(pairing.old, keyOf)].flatMap(([key, old]) => {
    const now = key === null ? undefined : news.get(key);
    return now ? pair(startPairing(old, now)).pairs : [];
  });
  return withPairs(pairing, found);
}

/** Pairs the first with the first, and so on. */
export function pairInOrder<Item>(pairing: Pairing<Item>): Pairing<Item> {
  const pairs = pairing.old.flatMap((old, index): [Item, Item][] => {
    const now = pairing.new[index];
    return now === undefined ? [] : [[old, now]];
  });
  return withPairs(pairing, pairs);
}

export function pairEqual<Item>(pairing: Pairing<Item>, keyOf: (item: Item) => unknown): Pairing<Item> {
  return pairWithin(pairing, keyOf, pairInOrder);
}

/** Limits on the old items per feature, and on the candidates per item. They keep the work linear. */
const MAX_HOLDERS = 64;
const MAX_RIVALS = 8;

/** Pairs the items with the most features in common, best first. `least` is the minimum shared fraction, from 0 to 1. */
export function pairAlike<Item>(
  pairing: Pairing<Item>,
  featuresOf: (item: Item) => string[],
  least: number,
): Pairing<Item> {
  if (pairing.old.length === 0 || pairing.new.length === 0) return pairing;
  const olds = pairing.old.map((item) => ({ item, features: new Set(featuresOf(item)) }));
  const holders = new Map<string, typeof olds>();
  for (const old of olds) for (const feature of old.features) addTo(holders, feature, old);

  const candidates = pairing.new.flatMap((now) => {
    const features = [...new Set(featuresOf(now))];
    // A rare feature has more weight.
    const weights = new Map<(typeof olds)[number], number>();
    for (const feature of features) {
      const all = holders.get(feature) ?? [];
      for (const old of all.slice(0, MAX_HOLDERS)) weights.set(old, (weights.get(old) ?? 0) + 1 / all.length);
    }
    return [...weights]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MAX_RIVALS)
      .map(([old]) => {
        const common = features.filter((feature) => old.features.has(feature)).length;
        return { old: old.item, now, share: (2 * common) / (old.features.size + features.length) };
      });
  });
  const taken = new Set<Item>();
  const pairs: [Item, Item][] = [];
  for (const { old, now, share } of candidates.sort((a, b) => b.share - a.share)) {
    if (share < least || taken.has(old) || taken.has(now)) continue;
    taken.add(old).add(now);
    pairs.push([old, now]);
  }
  return withPairs(pairing, pairs);
}
