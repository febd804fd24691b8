import { compareNames, compareText, groupBy, query } from '#queries';
import { toDiagnostic } from '../diagnostics/diagnostics.js';
import type { Project } from '../model/project.js';
import type { Diagnostic } from '../model/types.js';
import { chainEditsIn, chainsNamedByConstants } from './chain-edits.js';
import { createFileFilter } from './files.js';
import { objectsNamed } from './objects.js';
import { startUpOf } from './start-up.js';
import type { Chain, ChainEdit } from './types.js';

/** A computed key cannot be sorted, so its piece follows the others of its section. */
function rankOf({ section, key, keyPattern }: ChainEdit): number {
  if (key === null && keyPattern === null) return 4;
  return { front: 0, middle: 2, back: 5 }[section] + Number(key === null);
}

function keyOf({ key, keyPattern }: ChainEdit): string {
  return key ?? keyPattern?.text ?? '';
}

/** A call with an empty name is listed under each chain that has its key, up to this many times in all. */
const MAX_REPEATS = 100_000;

function tooManyRepeats({ file, line, column }: ChainEdit): Diagnostic {
  const message =
    'So many calls act on every chain that they are not listed under all. Name the chains that they mean.';
  return toDiagnostic({ id: 'too-much-repetition', file, line, column, message });
}

/** `edits` are in the order of reading, which is the order of the pieces that have no key. */
function toChains(edits: ChainEdit[]): { chains: Chain[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const byChain = groupBy(edits, ({ chain }) => chain);
  const everywhere = groupBy(byChain.get('')?.filter(({ action }) => action !== 'add') ?? [], keyOf);
  everywhere.delete('');
  const order = new Map(edits.map((edit, index) => [edit, index]));
  let repeats = MAX_REPEATS;
  function actingOn(key: string): ChainEdit[] {
    const found = everywhere.get(key) ?? [];
    if (repeats < 0) return [];
    repeats -= found.length;
    if (repeats < 0 && found[0]) diagnostics.push(tooManyRepeats(found[0]));
    return found;
  }
  const chains: Chain[] = [];
  for (const [name, own] of byChain) {
    if (!name) continue;
    const pieces = own
      .filter(({ action }) => action === 'add')
      .sort((a, b) => rankOf(a) - rankOf(b) || compareText(keyOf(a), keyOf(b)));
    const changes = own
      .filter(({ action }) => action !== 'add')
      .concat([...new Set(pieces.map(keyOf))].flatMap(actingOn))
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    chains.push({ name, pieces, changes });
  }
  return { chains: chains.sort((a, b) => compareNames(a.name, b.name)), diagnostics };
}

const filesWithChainCalls = createFileFilter(({ facts }) => facts.chainCalls.length > 0);

/** Every `cdef` call: first those of the start-up, in the order of reading. */
export const allChainEdits = query((project: Project) => {
  const ranks = new Map(startUpOf(project).loadOrder.map((path, index) => [path, index]));
  return filesWithChainCalls(project)
    .toSorted((a, b) => (ranks.get(a.path) ?? ranks.size) - (ranks.get(b.path) ?? ranks.size))
    .flatMap((file) => chainEditsIn(project, file));
});

/** The chains are sorted by name. */
export const allChains = query((project: Project) => toChains(allChainEdits(project)));

const chainsByName = query(
  (project: Project) => new Map(allChains(project).chains.map((chain) => [chain.name, chain])),
);

export const chainNamed = query((project: Project, name: string) => {
  const mayExist =
    objectsNamed(project, name).some(({ kind }) => kind === 'cdef') || chainsNamedByConstants(project).has(name);
  return mayExist ? chainsByName(project).get(name) : undefined;
});
