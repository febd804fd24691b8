import { addTo, getOrAdd } from '#queries';

/** No name that someone types is longer, and each costs as many keys as it has letters. */
const MAX_LENGTH = 48;
/** Few names are really one typo apart. More than this under one key are a numbered series. */
const MAX_PER_KEY = 40;
/** Letters that distinguish related names, as in `slit_h` and `slit_v`. */
const FAMILIES = ['xyz', 'hv', 'hkl', 'abc', 'ijk', 'lr'];

/** The name in lower case, whole and with each of its letters left out. Two names that are one typo apart share a key. */
function keysOf(name: string): Set<string> {
  const lower = name.toLowerCase();
  if (lower.length > MAX_LENGTH) return new Set();
  return new Set([lower, ...Array.from(lower, (_, at) => lower.slice(0, at) + lower.slice(at + 1))]);
}

/** What is left of two names without their common start and end, and where that begins. */
function difference(a: string, b: string): { at: number; typed: string; meant: string } {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - at && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { at, typed: a.slice(at, a.length - end), meant: b.slice(at, b.length - end) };
}

/** Whether the names differ in case, in one letter, or in the order of two, and are not just related names. */
function isTypo(name: string, known: string): boolean {
  if (name.toLowerCase() === known.toLowerCase()) return true;
  const { at, typed, meant } = difference(name, known);
  if (/^\d+$/.test(typed + meant)) return false;
  if (typed.length === 2 && meant.length === 2) return typed === `${meant[1]}${meant[0]}`;
  if (typed.length > 1 || meant.length > 1) return false;
  const isEdge = /^(?:$|_|[A-Z\d])/.test(name.slice(at + 1)) || /(?:^|_)$/.test(name.slice(0, at));
  return !(
    typed &&
    meant &&
    isEdge &&
    FAMILIES.some((family) => [typed, meant].every((letter) => family.includes(letter.toLowerCase())))
  );
}

export interface TypoIndex {
  names: Set<string>;
  byKey: Map<string, string[]>;
}

/** Builds the index of `names` by updating a copy of `previous`. */
export function updateTypoIndex(previous: TypoIndex | undefined, names: Set<string>): TypoIndex {
  const added = new Map<string, string[]>();
  for (const name of names) if (!previous?.names.has(name)) for (const key of keysOf(name)) addTo(added, key, name);
  if (!previous) return { names, byKey: added };
  for (const name of previous.names)
    if (!names.has(name)) for (const key of keysOf(name)) getOrAdd(added, key, () => []);
  const byKey = new Map(previous.byKey);
  for (const [key, fresh] of added)
    byKey.set(key, [...(byKey.get(key) ?? []).filter((name) => names.has(name)), ...fresh]);
  return { names, byKey };
}

export function findTypos({ byKey }: TypoIndex, name: string): string[] {
  const near = new Set([...keysOf(name)].flatMap((key) => byKey.get(key)?.toSorted().slice(0, MAX_PER_KEY) ?? []));
  return [...near].filter((known) => known !== name && isTypo(name, known)).sort();
}
