import { BUILTINS } from '../builtins.js';
import type { SourceFile } from '../types.js';
import type { Unit } from './facts.js';
import { changedNames, meaningOf, type Names } from './names.js';
import type { Uses } from './types.js';

export type Relation = 'callers' | 'readers' | 'writers';

/** What the names in one unit stand for. */
export interface Meanings extends Pick<Uses, 'calls' | 'reads' | 'writes' | 'builtins'> {
  file: string;
  unit: Unit;
  /** The first line on which each name is called, read and written. */
  firsts: { relation: Relation; name: string; line: number }[];
}

const BITS: Record<Relation, number> = { callers: 1, readers: 2, writers: 4 };

function readUnit(names: Names, file: string, unit: Unit): Meanings {
  const calls: string[] = [];
  const reads: string[] = [];
  const writes: string[] = [];
  const builtins: string[] = [];
  const firsts: Meanings['firsts'] = [];
  const seen = new Map<string, number>();
  function add(relation: Relation, list: string[], name: string, line: number): void {
    const known = seen.get(name) ?? 0;
    if (known & BITS[relation]) return;
    seen.set(name, known | BITS[relation]);
    firsts.push({ relation, name, line });
    list.push(name);
  }
  unit.names.forEach((use) => {
    const meaning = meaningOf(names, use, file);
    if (meaning === null) return;
    const { name, role, line } = use;
    const isBuiltin = meaning === 'builtin';
    if (meaning === 'macro' || (isBuiltin && BUILTINS.get(name)?.kind !== 'variable')) {
      add('callers', isBuiltin ? builtins : calls, name, line);
      return;
    }
    if (role !== 'write') add('readers', isBuiltin ? builtins : reads, name, line);
    if (role === 'write' || role === 'update') add('writers', isBuiltin ? builtins : writes, name, line);
  });
  return {
    file,
    unit,
    firsts,
    calls: inOrder(calls),
    reads: inOrder(reads),
    writes: inOrder(writes),
    builtins: inOrder(builtins),
  };
}

/** Sorted, and each name once. */
function inOrder(names: string[]): string[] {
  return names.length < 2 ? names : names.sort().filter((name, at) => at === 0 || name !== names[at - 1]);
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
