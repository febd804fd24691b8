// What all the files of a tree do with a name, for the rules that ask whether anything sets or reads it.
import { posix } from 'pathe';
import { BUILTINS } from '#language';
import { getOrAdd, incrementalQuery, memoize, query } from '#queries';
import {
  chainsNamedByConstants,
  configuredMnemonics,
  createFileIndex,
  filesUsing,
  isLocal,
  isMacroKind,
  type NameRole,
  objectsNamed,
  type Project,
  type SourceFile,
  type SpecObject,
} from '#semantics';
import { findTypos, type TypoIndex, updateTypoIndex } from './typos.js';

export interface NameUsage {
  /** Declared as a global, a constant or an array, or as a local outside all macros. */
  isDeclared: boolean;
  /** These two leave out what is done to a macro's own locals. */
  isWritten: boolean;
  isRead: boolean;
  /** Configured, or used where a motor or a counter belongs. */
  isMnemonic: boolean;
  /** The macros that use it, by name, so that the copies of a file count once. */
  users: Set<string>;
}

interface UsageInFile {
  roles: NameRole[];
  users: string[];
}

const usageIn = memoize(({ path, kind, facts: { names } }: SourceFile) => {
  const byName = new Map<string, UsageInFile>();
  const ofUses = names.uses.map(({ name, role }) => {
    const usage = getOrAdd(byName, name, (): UsageInFile => ({ roles: [], users: [] }));
    usage.roles.push(role);
    return usage;
  });
  for (const [macro, uses] of names.firstLines) {
    // Batch files are copied from run to run with their typos, so they do not count as users.
    if (macro ? macro.owner : kind === 'batch') continue;
    for (const { use } of uses) ofUses[use]?.users.push(macro?.name ?? posix.basename(path));
  }
  return byName;
});

export function isWrite(role: NameRole): boolean {
  return role === 'write' || role === 'buffer';
}

function declares(object: SpecObject): boolean {
  return object.declaration !== undefined && !object.undeclared && !(object.owner && isLocal(object));
}

export const usageOfName = query((project: Project, name: string): NameUsage => {
  const inFiles = filesUsing(project, name).flatMap((file) => usageIn(file).get(name) ?? []);
  const roles = [...new Set(inFiles.flatMap((usage) => usage.roles))];
  return {
    isDeclared: objectsNamed(project, name).some(declares),
    isWritten: roles.some(isWrite),
    isRead: roles.some((role) => role !== 'write' && role !== 'named'),
    isMnemonic: roles.includes('mnemonic') || configuredMnemonics(project).has(name),
    users: new Set(inFiles.flatMap(({ users }) => users)),
  };
});

/** Indexes each file by the names that it defines, declares, sets or has as locals. */
const KNOWN_NAMES = createFileIndex(
  ({ objects, facts: { names } }) =>
    new Set([
      ...objects.filter((object) => isMacroKind(object.kind) || declares(object)).map(({ name }) => name),
      ...names.locals.keys(),
      ...names.uses.filter(({ role }) => isWrite(role)).map(({ name }) => name),
    ]),
);

const typoIndex = incrementalQuery((project: Project, previous: TypoIndex | undefined) =>
  updateTypoIndex(
    previous,
    new Set([...KNOWN_NAMES.keys(project), ...chainsNamedByConstants(project), ...BUILTINS.keys()]),
  ),
);

/** The names of the tree and of SPEC that are one typo away from this one. */
export const namesNear = query((project: Project, name: string) => findTypos(typoIndex(project), name));
