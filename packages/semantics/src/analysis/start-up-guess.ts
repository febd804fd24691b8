// Guesses the start-up files of a tree that has no `entry` option.
import { posix } from 'pathe';
import { groupBy, query } from '#queries';
import type { Project } from '../model/project.js';
import { fileAt, filePaths } from './files.js';
import { pathsEndingIn } from './load-targets.js';
import { allLoads, targetsOf } from './loads.js';

/** The files that SPEC reads by itself when it starts, in its order. */
const READ_BY_SPEC = ['site_f.mac', 'site.mac', 'conf.mac', 'spec.mac'];
const TYPICAL_NAME = /start_?up|setup|load|init/i;
const MAX_FILES = 6;

/** A file that nothing loads is taken for a start-up file if it loads this many others, or one and has a typical name. */
const LEAST_LOADS = 3;

/** A folder such as `old`, `0_old_bck` or `backup-2019`. */
const BACKUP_FOLDER = /(?<![a-z])(?:old|bak|bck|backups?|archived?|attic|obsolete|unused)(?![a-z])[^/]*\//i;

export function isInBackupFolder(path: string): boolean {
  return BACKUP_FOLDER.test(path);
}

/** Whether SPEC itself fixes the order of two guessed files. Any other two may belong to different sessions. */
export function haveFixedOrder(a: string, b: string): boolean {
  const names = new Set([a, b].map((path) => posix.basename(path)));

  return a === b || (names.size === 2 && [...names].every((name) => READ_BY_SPEC.includes(name)));
}

/** SPEC reads the `spec.mac` of the folder in which it is started. One that lies apart from the site's may be one user's. */
export function isOptionalEntry(entry: string, entries: string[]): boolean {
  const ofSite = entries.filter((path) => READ_BY_SPEC.slice(0, -1).includes(posix.basename(path)));
  const isApart = ofSite.length > 0 && ofSite.every((path) => posix.dirname(path) !== posix.dirname(entry));
  return isApart && posix.basename(entry) === 'spec.mac';
}

/** The files that SPEC reads by their names, and then those that load the most others. Backups count only if all are. */
export const guessEntries = query((project: Project): string[] => {
  const loads = allLoads(project).filter(({ file, target }) => target !== file);
  const loaded = new Set(loads.flatMap(targetsOf));
  const byFile = groupBy(
    loads.filter(({ macro }) => macro === null),
    ({ file }) => file,
  );
  const countOf = (path: string): number => byFile.get(path)?.length ?? 0;
  const named = READ_BY_SPEC.flatMap((name) => pathsEndingIn(project, name));
  const roots = [...byFile.keys()]
    .filter((path) => !loaded.has(path) && countOf(path) >= (TYPICAL_NAME.test(posix.basename(path)) ? 1 : LEAST_LOADS))
    .sort((a, b) => countOf(b) - countOf(a));
  const all = [...new Set([...named, ...roots])].filter((path) => fileAt(project, path)?.kind === 'macro');
  // With the slash, a file name such as `startup_old.mac` counts like a folder's.
  const current = all.filter((path) => !isInBackupFolder(`${path}/`));
  return (current.length > 0 || !filePaths(project).every(isInBackupFolder) ? current : all).slice(0, MAX_FILES);
});
