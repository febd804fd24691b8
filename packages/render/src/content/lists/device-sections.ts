// What the list of motors and counters has in common with that of the other devices.
import { groupBy } from '#queries';
import type { Effect } from '#semantics';
import type { Words } from '../../language.js';
import { columnTitles } from '../parts.js';
import type { DevicesContent, Term } from './types.js';

/** For each kind, the first column of its section. */
const COLUMNS = {
  motor: 'motor',
  counter: 'counter',
  tango: 'device',
  serial: 'serialLine',
  gpib: 'address',
  socket: 'address',
} as const;

export type ListedKind = keyof typeof COLUMNS;

/** One section for each kind, in the order of the entries. */
export function deviceSections<Entry extends { kind: ListedKind }>(
  words: Words,
  entries: Entry[],
  toTerm: (entry: Entry) => Term,
): DevicesContent {
  const sections = [...groupBy(entries, ({ kind }): ListedKind => kind)].map(([kind, ofKind]) => {
    const title = words.say(`hardware.section.${kind}`);
    const columns = columnTitles(words, COLUMNS[kind], 'details');
    return { anchor: `section-${kind}`, title, columns, terms: ofKind.map(toTerm) };
  });
  return { form: 'devices', sections };
}

/** A summary for search, where nothing more telling is known. */
export function usedOn(words: Words, uses: Effect[]): string {
  const lines = new Set(uses.map(({ file, line }) => `${line} ${file}`));
  return words.count('search.usedOn', lines.size);
}
