import { groupBy } from '#queries';
import { fileDiagnostic, toDiagnostic } from '../diagnostics/diagnostics.js';
import type { SourceFile } from '../model/source-file.js';
import type { Diagnostic } from '../model/types.js';
import { createPathIndex } from '../paths/path-index.js';
import { nearNames } from '../suggest.js';
import { createStartFinder, type Start } from './start-line.js';
import type { LoadEdge } from './types.js';

export interface StartUp {
  entries: string[];
  loadOrder: string[];
  /**
   * The loads at top level that read their file, in the order of reading: not one that closes a cycle, nor a `need` of
   * a file already read.
   */
  followed: Map<LoadEdge, Start>;
  diagnostics: Diagnostic[];
}

function findEntries(files: SourceFile[], given: string[], diagnostics: Diagnostic[]): string[] {
  const index = createPathIndex(files);
  return given.flatMap((entry) => {
    const paths = index(entry).items.map(({ path }) => path);
    const whole = paths.filter((path) => `/${entry.replaceAll('\\', '/')}`.endsWith(`/${path}`));
    if (paths.length === 1 || whole.length === 1) return paths.length === 1 ? paths : whole;
    if (paths.length > 1) {
      const message = `The entry "${entry}" matches ${paths.length} files, such as "${paths[0]}" and "${paths[1]}". Give more of its path in "entry".`;
      diagnostics.push(fileDiagnostic('entry-ambiguous', entry, message));
      return [];
    }
    const [near] = nearNames(
      entry,
      files.map(({ path }) => path),
    );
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
export function followStartUp(files: SourceFile[], loads: LoadEdge[], given: string[]): StartUp {
  const diagnostics: Diagnostic[] = [];
  const entries = given.length > 0 ? findEntries(files, given, diagnostics) : [];
  const findStart = createStartFinder(files);
  // By file, in the order of its lines.
  const unread = groupBy(
    loads.filter(({ macro }) => macro === null),
    ({ file }) => file,
  );
  const read = new Set<string>();
  const open = new Set<string>();
  const followed: StartUp['followed'] = new Map();
  const stack: { path: string; queue: LoadEdge[] }[] = [];
  function enter(path: string, firstLine: number): void {
    const own = unread.get(path) ?? [];
    const reached = own.splice(own.findLastIndex(({ line }) => line < firstLine) + 1);
    read.add(path);
    open.add(path);
    stack.push({ path, queue: reached.sort(compareReading).reverse() });
  }
  for (const entry of entries) {
    enter(entry, 1);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const load = top.queue.pop();
      if (!load) {
        open.delete(top.path);
        stack.pop();
        continue;
      }
      if (load.target === null || (load.command === 'need' && read.has(load.target))) continue;
      if (!open.has(load.target)) {
        const start = findStart(load.target, load.from);
        followed.set(load, start);
        enter(load.target, start.line);
      } else if (!load.isConditional) diagnostics.push(cycleAt(load));
    }
  }
  return { entries: [...new Set(entries)], loadOrder: [...read], followed, diagnostics };
}

function cycleAt({ file, line, target }: LoadEdge): Diagnostic {
  const message = `This loads "${target}" while that file is still being read, so the files load each other in a cycle. Remove one of the loads, or put it under a condition.`;
  return toDiagnostic({ id: 'load-cycle', file, line, column: 1, message });
}
