import { BUILTINS, type Builtin } from '#language';
import type { ObjectKind } from '#parser';
import { createMemo, groupBy, once } from '#queries';
import { isMacroKind, type Project, type SpecObject } from '#semantics';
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

/** A variable that a file declares ten times is one variable: its documented declaration, or else its first, stands for it. */
function distinct(objects: SpecObject[]): SpecObject[] {
  const groups = groupBy(objects, (object) => (isMacroKind(object.kind) ? object : `${object.kind} ${object.file}`));
  return [...groups.values()].flatMap(
    (group) => (group.length > 1 && group.find(({ doc }) => doc)) || group.slice(0, 1),
  );
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item[]> {
  return groupBy(items, ({ name }) => name);
}

const allByProject = createMemo<Project, Map<string, SpecObject[]>>();
const distinctByName = createMemo<Project, SpecObject[]>();

function objectsByName(project: Project): Map<string, SpecObject[]> {
  return allByProject(project, 'all', () => byName(project.files.flatMap((file) => file.objects)));
}

/** Every definition of a name, in the order of the files. */
export function definitionsNamed(project: Project, name: string): SpecObject[] {
  return distinctByName(project, name, () => distinct(objectsByName(project).get(name) ?? []));
}

/** The same for all names. It reads the docs of each file that declares a variable twice. */
export function definitionsOf(project: Project): Map<string, SpecObject[]> {
  const entryOf = (name: string): [string, SpecObject[]] => [name, definitionsNamed(project, name)];
  return allByProject(project, 'distinct', () => new Map([...objectsByName(project).keys()].map(entryOf)));
}

export interface NameIndex {
  find(kind: NameKind, name: string, scope: Scope): Target | null;
  /** Looks in one macro file alone. */
  findIn(kind: NameKind, name: string, file: string): Target | null;
  /** Every name that the role could find. */
  known(kind: NameKind): Set<string>;
}

export function indexNames(project: Project, options: ResolverOptions): NameIndex {
  const inProse = [...(options.declarations ?? []), ...project.pages.flatMap(({ contents }) => contents.declarations)];
  const inProseByName = byName(inProse);
  const inComments = new Map(
    project.files.map((file) => [file.path, once(() => byName(file.rstContents.declarations))]),
  );
  // This reads the reST comments of all files, which a name that the tree defines has no need of.
  const declarations = once(() =>
    byName([...inProse, ...project.files.flatMap(({ rstContents }) => rstContents.declarations)]),
  );
  const externals = byName(options.externals ?? []);
  const chains = new Map(project.analysis.chains.map((chain) => [chain.name, chain]));

  function among(candidates: SpecObject[] | undefined, kind: NameKind): Target | null {
    const found = ofKind(candidates, kind);
    const declared = found.filter(({ undeclared }) => !undeclared);
    const left = declared.length > 0 ? declared : found;
    const [object] = left;
    if (!object) return null;
    const chain = left.some((other) => other.kind === 'cdef') && chains.get(object.name);
    if (chain) return { type: 'chain', chain };
    return left.length > 1 ? { type: 'several', name: object.name, objects: left } : { type: 'object', object };
  }

  function find(kind: NameKind, name: string, { source, embeds }: Scope): Target | null {
    const inSource = inComments.get(source ?? '')?.() ?? inProseByName;
    const [own] = ofKind(
      inSource.get(name)?.filter((other) => other.source === source),
      kind,
    );
    if (own) return { type: 'declaration', declaration: own };
    const chain = kind === 'cdef' && chains.get(name);
    if (chain) return { type: 'chain', chain };

    const all = definitionsNamed(project, name);
    // Assigning to a variable that another file declares does not define it again.
    const near = all.filter(({ file, undeclared }) => !undeclared && (file === source || embeds?.includes(file)));
    const defined = among(near, kind) ?? among(all, kind);
    if (defined) return defined;

    const [declaration] = ofKind(declarations().get(name), kind);
    if (declaration) return { type: 'declaration', declaration };
    const [external] = ofKind(externals.get(name), kind);
    if (external) return { type: 'external', external };
    const builtin = BUILTINS.get(name);
    return builtin && fitsBuiltin(TIERS[kind].flat(), builtin) ? { type: 'builtin', builtin } : null;
  }

  function findIn(kind: NameKind, name: string, file: string): Target | null {
    // Of a file's own definitions, the last at top level is the one that stays in force.
    const found = ofKind(
      definitionsNamed(project, name).filter((object) => object.file === file),
      kind,
    );
    const object = found.findLast(({ owner }) => !owner) ?? found[0];
    return object ? { type: 'object', object } : null;
  }

  const knownByKinds = new Map<string, Set<string>>();
  function known(kind: NameKind): Set<string> {
    const kinds = [...new Set(TIERS[kind].flat())].sort();
    const names =
      knownByKinds.get(kinds.join()) ?? listNames(kinds, [objectsByName(project), declarations(), externals]);
    knownByKinds.set(kinds.join(), names);
    return names;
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
