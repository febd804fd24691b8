import { BUILTINS } from '../builtins.js';
import type { SourceFile, SpecObject } from '../types.js';
import { forEachHolder, type Unit } from './facts.js';
import { meaningOf, type Names } from './names.js';
import type { Analysis, ChainEdit, LoadEdge, Place, PvUse, Uses } from './types.js';

type UseIndex = Pick<Analysis, 'uses' | 'callers' | 'readers' | 'writers'>;

/** What each macro and each file's top level uses, and the same the other way round. */
export function indexUses(
  files: SourceFile[],
  names: Names,
  sites: { chainEdits: ChainEdit[]; pvs: PvUse[]; loads: LoadEdge[] },
): UseIndex {
  const index: UseIndex = { uses: new Map(), callers: new Map(), readers: new Map(), writers: new Map() };
  for (const file of files) {
    for (const unit of file.facts.units) index.uses.set(unit.macro ?? file, readUnit(index, names, file.path, unit));
  }
  const byPath = new Map(files.map((file) => [file.path, file]));
  function distribute<Item extends Place>(items: Item[], listOf: (uses: Uses) => Item[]): void {
    for (const item of items) {
      forEachHolder<SpecObject>(item.macro, (macro) => {
        const holder = macro ?? byPath.get(item.file);
        const uses = holder && index.uses.get(holder);
        if (uses) listOf(uses).push(item);
      });
    }
  }
  distribute(sites.chainEdits, (uses) => uses.chainEdits);
  distribute(sites.pvs, (uses) => uses.pvs);
  distribute(sites.loads, (uses) => uses.loads);
  return index;
}

function readUnit(index: UseIndex, names: Names, file: string, { macro, names: used, computed }: Unit): Uses {
  const uses: Uses = { calls: [], reads: [], writes: [], builtins: [], chainEdits: [], pvs: [], loads: [], computed };
  function add(places: Map<string, Place[]>, list: string[], name: string, line: number): void {
    const known = places.get(name);
    const last = known?.at(-1);
    if (last?.macro === macro && last.file === file) return;
    if (known) known.push({ file, line, macro });
    else places.set(name, [{ file, line, macro }]);
    list.push(name);
  }
  for (const use of used) {
    const { name, role, line } = use;
    const meaning = meaningOf(names, use, file);
    if (meaning === null) continue;
    const builtins = meaning === 'builtin' ? uses.builtins : null;
    if (meaning === 'macro' || (builtins && BUILTINS.get(name)?.kind !== 'variable')) {
      add(index.callers, builtins ?? uses.calls, name, line);
      continue;
    }
    if (role !== 'write') add(index.readers, builtins ?? uses.reads, name, line);
    if (role === 'write' || role === 'update') add(index.writers, builtins ?? uses.writes, name, line);
  }
  uses.calls.sort();
  uses.reads.sort();
  uses.writes.sort();
  uses.builtins = uses.builtins.sort().filter((name, at, all) => name !== all[at - 1]);
  return uses;
}

export function findInitialValues(files: SourceFile[]): Analysis['initialValues'] {
  const values = new Map<SpecObject, string>();
  for (const { objects, facts } of files) {
    for (const object of objects) {
      if (facts.shapes.has(object)) continue;
      const value = object.value ?? (object.owner && object.kind === 'local' ? '' : facts.firstValues.get(object.name));
      if (value) values.set(object, value);
    }
  }
  return values;
}
