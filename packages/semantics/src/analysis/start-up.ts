import { getOrAdd, query } from '#queries';
import { fileDiagnostic, toDiagnostic } from '../diagnostics/diagnostics.js';
import type { Project } from '../model/project.js';
import type { Diagnostic } from '../model/types.js';
import { nearNames } from '../suggest.js';
import { fileAt, filePaths } from './files.js';
import { pathsEndingIn } from './load-targets.js';
import { loadsIn, loadsOf } from './loads.js';
import { createStartFinder, type Start } from './start-line.js';
import { guessEntries, isInBackupFolder } from './start-up-guess.js';
import type { LoadEdge, StartUp } from './types.js';

interface StartUpTrace extends StartUp {
  /** For each file that is read, the first entry that leads to it. */
  entriesByFile: Map<string, string>;
  /** The top-level loads that read their file, in order. A load that closes a cycle does not, nor does a second `need`. */
  followed: Map<LoadEdge, Start>;
  diagnostics: Diagnostic[];
}

function findEntries(project: Project, diagnostics: Diagnostic[]): string[] {
  return project.options.entry.flatMap((entry) => {
    const paths = pathsEndingIn(project, entry);
    const whole = paths.filter((path) => `/${entry.replaceAll('\\', '/')}`.endsWith(`/${path}`));
    if (paths.length === 1 || whole.length === 1) return paths.length === 1 ? paths : whole;
    if (paths.length > 1) {
      const message = `The entry "${entry}" matches ${paths.length} files, such as "${paths[0]}" and "${paths[1]}". Give more of its path in "entry".`;
      diagnostics.push(fileDiagnostic('entry-ambiguous', entry, message));
      return [];
    }
    const [near] = nearNames(entry, filePaths(project));
    const remedy = near ? `Did you mean "${near}"?` : 'In "entry", give its path from the macro folder.';
    const message = `The entry "${entry}" matches no macro file. ${remedy}`;
    diagnostics.push(fileDiagnostic('entry-not-found', entry, message));
    return [];
  });
}

/** SPEC queues the files that one statement or block loads. It reads them once that has run, last first. */
function compareReading(a: LoadEdge, b: LoadEdge): number {
  return a.readAt - b.readAt || b.argument.start - a.argument.start;
}

/** Follows the loads at top level from the start-up files. */
export const traceStartUp = query((project: Project): StartUpTrace => {
  const diagnostics: Diagnostic[] = [];
  const isGuess = project.options.entry.length === 0;
  const entries = isGuess ? guessEntries(project) : findEntries(project, diagnostics);
  const findStart = createStartFinder(project);
  // By file, the top-level loads that are not reached yet, in the order of their lines.
  const unread = new Map<string, LoadEdge[]>();
  const entriesByFile = new Map<string, string>();
  const open = new Set<string>();
  const followed = new Map<LoadEdge, Start>();
  const stack: { path: string; queue: LoadEdge[] }[] = [];

  function enter(path: string, firstLine: number, entry: string): void {
    const file = fileAt(project, path);
    const own = getOrAdd(unread, path, () => (file ? loadsIn(project, file).filter(({ macro }) => !macro) : []));
    const reached = own.splice(own.findLastIndex(({ line }) => line < firstLine) + 1);
    if (!entriesByFile.has(path)) entriesByFile.set(path, entry);
    open.add(path);
    stack.push({ path, queue: reached.sort(compareReading).reverse() });
  }

  for (const entry of entries) {
    enter(entry, 1, entry);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const load = top.queue.pop();
      if (!load) {
        open.delete(top.path);
        stack.pop();
        continue;
      }
      if (load.target === null || (load.command === 'need' && entriesByFile.has(load.target))) continue;
      if (!open.has(load.target)) {
        const start = findStart(load.target, load.from);
        followed.set(load, start);
        enter(load.target, start.line, entry);
      } else if (!load.isConditional) diagnostics.push(cycleAt(load));
    }
  }
  return {
    entries: [...new Set(entries)],
    isGuess,
    loadOrder: [...entriesByFile.keys()],
    entriesByFile,
    followed,
    diagnostics,
  };
});

export const startUpOf = query((project: Project): StartUp => {
  const { entries, isGuess, loadOrder } = traceStartUp(project);
  return { entries, isGuess, loadOrder };
});

/** The start-up file that leads to this file. Undefined if the start-up does not read it. */
export const entryOf = query((project: Project, path: string) => traceStartUp(project).entriesByFile.get(path));

/** Whether a file lies in a folder that is named as a backup, and only such files load it. SPEC does not read those. */
export const isBackup = query(
  (project: Project, path: string) =>
    isInBackupFolder(path) &&
    !entryOf(project, path) &&
    loadsOf(project, path).every(({ file }) => isInBackupFolder(file)),
);

function cycleAt({ file, line, target }: LoadEdge): Diagnostic {
  const message = `This loads "${target}" while that file is still being read, so the files load each other in a cycle. Remove one of the loads, or put it under a condition.`;
  return toDiagnostic({ id: 'load-cycle', file, line, column: 1, message });
}
