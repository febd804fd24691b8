// Many trees keep earlier copies of their files. SPEC does not read those, so they serve no call.

import { definitionsNamed } from '#docs';
import { createMemo } from '#queries';
import { isMacroKind, type Project, type SpecObject } from '#semantics';

/** A folder such as `old`, `0_old_bck` or `backup-2019`. */
const BACKUP_FOLDER = /(?<![a-z])(?:old|bak|bck|backups?|archived?|attic|obsolete|unused)(?![a-z])[^/]*\//i;

const backupsByProject = createMemo<Project, Set<string>>();

function findBackups({ files, analysis }: Project): Set<string> {
  const backups = new Set(files.map(({ path }) => path).filter((path) => BACKUP_FOLDER.test(path)));
  const loadsFromOutside = analysis.loads.filter(({ file }) => !backups.has(file));
  for (const { target } of loadsFromOutside) if (target) backups.delete(target);
  for (const path of analysis.loadOrder) backups.delete(path);
  return backups;
}

/** Whether a file lies in a folder that is named as a backup, and no file outside such folders loads it. */
export function isBackup(project: Project, path: string): boolean {
  return backupsByProject(project, '', () => findBackups(project)).has(path);
}

const definitionsInReach = createMemo<Project, SpecObject | undefined>();

/** A definition of a macro that code can count on. Those in backups count only for code that is in one too. */
export function definitionFor(project: Project, name: string, isInBackup: boolean): SpecObject | undefined {
  return definitionsInReach(project, `${name} ${isInBackup}`, () =>
    definitionsNamed(project, name).find(
      ({ kind, file }) => isMacroKind(kind) && (isInBackup || !isBackup(project, file)),
    ),
  );
}
