import { BUILTINS, type Builtin } from '#language';
import type { ObjectKind } from '#parser';
import { getOrAdd, groupBy, memoize, query } from '#queries';
import {
  chainNamed,
  definitionsFor,
  definitionsNamed,
  fileAt,
  isMacroKind,
  objectNames,
  objectsNamed,
  type Project,
  type SpecObject,
  winnerOf,
} from '#semantics';
import type { ResolverOptions, Scope, Target } from './types.js';

export type NameKind = ObjectKind | 'any' | 'macro' | 'variable';

const MACROS: ObjectKind[] = ['def', 'rdef', 'cdef'];
const GLOBALS: ObjectKind[] = ['global', 'constant', 'array'];

/** For each role, the kinds that it finds, in tiers. Constants and data arrays are global too. */
const TIERS: Record<NameKind, ObjectKind[][]> = {
  def: [['def'], MACROS],
  rdef: [['rdef'], MACROS],
  cdef: [['cdef'], MACROS],
  global: [['global'], ['constant', 'array']],
  array: [['array'], ['global']],
  constant: [['constant']],
  local: [['local']],
  macro: [MACROS],
  variable: [GLOBALS, ['local']],
  any: [MACROS, GLOBALS, ['local']],
};

function ofKind<Item extends { kind: ObjectKind }>(items: Item[] | undefined, kind: NameKind): Item[] {
  for (const tier of items ? TIERS[kind] : []) {
    const found = items?.filter((item) => tier.includes(item.kind)) ?? [];
    if (found.length > 0) return found;
  }
  return [];
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item[]> {
  return groupBy(items, ({ name }) => name);
}

const indexByName = memoize(byName) as typeof byName;
const NONE: never[] = [];

const declaredInPages = query(({ pages }: Project) => byName(pages.flatMap(({ contents }) => contents.declarations)));

/** It reads the reST comments of all files, which a name that the tree defines does not need. */
const declaredInComments = query(({ files }: Project) =>
  byName(files.flatMap(({ rstContents }) => rstContents.declarations)),
);

const definitionsByName = query(
  (project: Project) => new Map(objectNames(project).map((name) => [name, objectsNamed(project, name)])),
);

const declarationsNamed = query((project: Project, name: string) => [
  ...(declaredInPages(project).get(name) ?? []),
  ...(declaredInComments(project).get(name) ?? []),
]);

function among(project: Project, candidates: SpecObject[] | undefined, kind: NameKind): Target | null {
  const found = ofKind(candidates, kind);
  const declared = found.filter(({ undeclared }) => !undeclared);
  const left = declared.length > 0 ? declared : found;
  const [object] = left;
  if (!object) return null;
  const chain = left.some((other) => other.kind === 'cdef') && chainNamed(project, object.name);
  if (chain) return { type: 'chain', chain };
  // Of several definitions, link to the one in force.
  const winner = left.length > 1 && winnerOf(project, object.name)?.object;
  if (winner && left.includes(winner)) return { type: 'object', object: winner };
  return left.length > 1 ? { type: 'several', name: object.name, objects: left } : { type: 'object', object };
}

/** What the macro files define under a name, as seen from `source`. */
export function findInCode(project: Project, kind: NameKind, name: string, { source, embeds }: Scope): Target | null {
  const file = source === undefined ? undefined : fileAt(project, source);
  const chain = kind === 'cdef' && chainNamed(project, name);
  if (chain) return { type: 'chain', chain };

  const all = definitionsNamed(project, name);
  // In code, a name leads to what the call runs, which need not be the file's own definition.
  const called =
    file && kind === 'macro' && winnerOf(project, name) && definitionsFor(project, { file, macro: null }, name);
  if (called && called.length > 0) return among(project, called, kind);
  // Assigning to a variable that another file declares does not define it again.
  const near = all.filter((each) => !each.undeclared && (each.file === source || embeds?.includes(each.file)));
  return among(project, near, kind) ?? among(project, all, kind);
}

export interface NameIndex {
  find(kind: NameKind, name: string, scope: Scope): Target | null;
  /** Looks in one macro file alone. */
  findIn(kind: NameKind, name: string, file: string): Target | null;
  /** Every name that the role could find. */
  known(kind: NameKind): Set<string>;
}

export function indexNames(project: Project, options: ResolverOptions): NameIndex {
  const outside = indexByName(options.declarations ?? NONE);
  const externals = indexByName(options.externals ?? NONE);

  function find(kind: NameKind, name: string, scope: Scope): Target | null {
    const { source } = scope;
    const file = source === undefined ? undefined : fileAt(project, source);
    const inSource = file
      ? (indexByName(file.rstContents.declarations).get(name) ?? [])
      : [...(outside.get(name) ?? []), ...(declaredInPages(project).get(name) ?? [])];
    const [own] = ofKind(
      inSource.filter((other) => other.source === source),
      kind,
    );
    if (own) return { type: 'declaration', declaration: own };
    const defined = findInCode(project, kind, name, scope);
    if (defined) return defined;

    const [declaration] = ofKind([...(outside.get(name) ?? []), ...declarationsNamed(project, name)], kind);
    if (declaration) return { type: 'declaration', declaration };
    const [external] = ofKind(externals.get(name), kind);
    if (external) return { type: 'external', external };
    const builtin = BUILTINS.get(name);
    return builtin && fitsBuiltin(TIERS[kind].flat(), builtin) ? { type: 'builtin', builtin } : null;
  }

  function findIn(kind: NameKind, name: string, file: string): Target | null {
    // Of a file's own definitions, the last at top level is the one that stays in force.
    const found = ofKind(
      definitionsNamed(project, name)
        .filter((object) => object.file === file)
        .sort((a, b) => a.start - b.start),
      kind,
    );
    const object = found.findLast(({ owner }) => !owner) ?? found[0];
    return object ? { type: 'object', object } : null;
  }

  const knownByKinds = new Map<string, Set<string>>();
  function known(kind: NameKind): Set<string> {
    const kinds = [...new Set(TIERS[kind].flat())].sort();
    return getOrAdd(knownByKinds, kinds.join(), () => {
      const declared = [outside, declaredInPages(project), declaredInComments(project)];
      return listNames(kinds, [definitionsByName(project), ...declared, externals]);
    });
  }

  return { find, findIn, known };
}

function listNames(kinds: ObjectKind[], indexes: Map<string, { kind: ObjectKind }[]>[]): Set<string> {
  const names = new Set<string>();
  const fits = ({ kind }: { kind: ObjectKind }): boolean => kinds.includes(kind);
  for (const index of indexes) {
    for (const [name, items] of index) if (items.some(fits)) names.add(name);
  }
  for (const builtin of BUILTINS.values()) if (fitsBuiltin(kinds, builtin)) names.add(builtin.name);
  return names;
}

function fitsBuiltin(kinds: ObjectKind[], builtin: Builtin): boolean {
  return kinds.some((kind) => isMacroKind(kind) === (builtin.kind !== 'variable') && kind !== 'local');
}
