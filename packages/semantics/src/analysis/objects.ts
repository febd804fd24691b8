// The objects that have a name, and the files that use or assign it.
import { groupBy, memoize, query } from '#queries';
import { isMacroKind } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { createFileIndex } from './files.js';

export const objectsIn = memoize((file: SourceFile) => groupBy(file.objects, ({ name }) => name));

const DEFINERS = createFileIndex((file) => objectsIn(file).keys());

/** Every name that some object has, sorted. */
export const objectNames = DEFINERS.keys;

/** In the order of the files and their lines. */
export const objectsNamed = query((project: Project, name: string) =>
  DEFINERS.filesWith(project, name).flatMap((file) => objectsIn(file).get(name) ?? []),
);

export function isLocal({ declaration }: SpecObject): boolean {
  return declaration?.startsWith('local ') === true;
}

/** Whether a `global`, `constant` or `array` statement declares the name. An assignment alone does not count. */
export const isDeclaredGlobal = query((project: Project, name: string) =>
  objectsNamed(project, name).some(({ kind, undeclared }) => !isMacroKind(kind) && kind !== 'local' && !undeclared),
);

/** The names that a `local` outside all macros declares. */
export const fileLocalsOf = memoize(
  ({ objects }: SourceFile) => new Set(objects.filter((each) => isLocal(each) && !each.owner).map(({ name }) => name)),
);

/** The names in a file's code, without its locals and parameters. */
const namesUsedIn = memoize(({ facts }: SourceFile) => new Set(facts.names.uses.map(({ name }) => name)));

export const filesUsing = createFileIndex(namesUsedIn).filesWith;

/** By `variableKey`, the files that give a value to a global or to an alias macro. */
export const filesAssigning = createFileIndex(({ facts }) => facts.values.keys()).filesWith;

const LOCAL_HOLDERS = createFileIndex(({ facts }) => facts.names.locals.keys());

/** The names of the macros that have a local or a parameter of this name. */
export const macrosWithLocal = query(
  (project: Project, name: string) =>
    new Set(LOCAL_HOLDERS.filesWith(project, name).flatMap(({ facts }) => [...(facts.names.locals.get(name) ?? [])])),
);
