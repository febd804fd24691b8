import { BUILTINS } from '../builtins.js';
import type { SourceFile } from '../types.js';
import type { Unit } from './facts.js';
import { changedNames, meaningOf, type Names } from './names.js';
import type { Place, Uses } from './types.js';

export type Relation = 'callers' | 'readers' | 'writers';

/** What the names in one unit stand for. */
export interface Meanings extends Pick<Uses, 'calls' | 'reads' | 'writes' | 'builtins'> {
  unit: Unit;
  /** The first place at which each name is called, read and written. */
  firsts: { relation: Relation; name: string; place: Place }[];
}

const BITS: Record<Relation, number> = { callers: 1, readers: 2, writers: 4 };

function readUnit(names: Names, file: string, unit: Unit): Meanings {
  const meanings: Meanings = { unit, calls: [], reads: [], writes: [], builtins: [], firsts: [] };
  const seen = new Map<string, number>();
  function add(relation: Relation, list: string[], name: string, line: number): void {
    const known = seen.get(name) ?? 0;
    if (known & BITS[relation]) return;
    seen.set(name, known | BITS[relation]);
    meanings.firsts.push({ relation, name, place: { file, line, macro: unit.macro } });
    list.push(name);
  }
  unit.names.forEach((use) => {
    const meaning = meaningOf(names, use, file);
    if (meaning === null) return;
    const { name, role, line } = use;
    const builtins = meaning === 'builtin' ? meanings.builtins : null;
    if (meaning === 'macro' || (builtins && BUILTINS.get(name)?.kind !== 'variable')) {
      add('callers', builtins ?? meanings.calls, name, line);
      return;
    }
    if (role !== 'write') add('readers', builtins ?? meanings.reads, name, line);
    if (role === 'write' || role === 'update') add('writers', builtins ?? meanings.writes, name, line);
  });
  meanings.calls.sort();
  meanings.reads.sort();
  meanings.writes.sort();
  meanings.builtins = meanings.builtins.sort().filter((name, at, all) => at === 0 || name !== all[at - 1]);
  return meanings;
}

const remembered = new WeakMap<SourceFile, { names: Names; units: Meanings[] }>();

/** For each file, its units. After a save, a unit is read again only if a name in it has changed its meaning. */
export function readMeanings(files: SourceFile[], names: Names): Meanings[][] {
  const changes = new Map<Names, Set<string>>();
  function refresh(path: string, units: Meanings[], before: Names): Meanings[] {
    const changed = changes.get(before) ?? changedNames(before, names);
    changes.set(before, changed);
    if (changed.size === 0) return units;
    const isStale = ({ unit }: Meanings): boolean =>
      unit.names.some(({ name, head }) => changed.has(name) || (head !== null && changed.has(head)));
    return units.map((meanings) => (isStale(meanings) ? readUnit(names, path, meanings.unit) : meanings));
  }
  return files.map((file) => {
    const known = remembered.get(file);
    const units = known
      ? refresh(file.path, known.units, known.names)
      : file.facts.units.map((unit) => readUnit(names, file.path, unit));
    remembered.set(file, { names, units });
    return units;
  });
}
