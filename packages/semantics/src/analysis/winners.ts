import { compareNames, groupBy } from '#queries';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import type { Start } from './start-line.js';
import type { StartUp } from './start-up.js';
import type { ChainEdit, LoadEdge, Place, Winner } from './types.js';

/** A load, a definition, or an `undef`, whose `object` is null. `start` is the offset at which it takes effect. */
type Event = { start: number; line: number } & ({ load: LoadEdge } | { name: string; object: SpecObject | null });

function at({ file, line }: Pick<Place, 'file' | 'line'>): string {
  return `${file}:${line}`;
}

/** For each macro with several definitions, the one in force once the start-up files are read. */
export function findWinners(
  files: SourceFile[],
  startUp: StartUp,
  loads: LoadEdge[],
  edits: ChainEdit[],
): Map<string, Winner> {
  if (startUp.entries.length === 0) return new Map();
  // Adding a piece to a chain discards a `def` of its name.
  const pieces = new Set(edits.flatMap(({ action, object }) => (action === 'add' && object ? [object] : [])));
  const defines = (object: SpecObject): boolean =>
    object.kind === 'def' || object.kind === 'rdef' || pieces.has(object);
  const last = findLastDefinitions(files, startUp, defines);
  const read = new Set(startUp.loadOrder);
  const uncertain = findUncertainLoads(read, loads);
  const definitions = groupBy(
    files.flatMap(({ objects }) => objects.filter(defines)),
    ({ name }) => name,
  );

  const winners: [string, Winner][] = [];
  for (const [name, all] of definitions) {
    const winner = last.get(name);
    if (!winner || all.length < 2 || all.every(({ kind }) => kind === 'cdef')) continue;
    const { object } = winner;
    const rivals = all.filter((rival) => rival !== object && (rival.kind !== 'cdef' || object.kind !== 'cdef'));
    winners.push([name, { object, doubt: winner.doubt ?? doubtFrom(object, rivals, read, uncertain) }]);
  }
  return new Map(winners.sort(([a], [b]) => compareNames(a, b)));
}

/** What a file does to macros, in the order in which SPEC does it. `loads` are in that order already. */
function eventsOf(
  { objects, facts }: SourceFile,
  loads: LoadEdge[],
  defines: (object: SpecObject) => boolean,
): Event[] {
  const defined = objects.filter((object) => !object.owner && defines(object));
  return [
    ...loads.map((load) => ({ start: load.readAt, line: load.line, load })),
    ...defined.map((object) => ({ start: object.start, line: object.line, name: object.name, object })),
    ...facts.removals.map((removal) => ({ ...removal, object: null })),
  ].sort((a, b) => a.start - b.start);
}

/** Reads the start-up backwards, so that each line is met at its last load, and once. Null is a name that `undef` removed. */
function findLastDefinitions(
  files: SourceFile[],
  { entries, followed }: StartUp,
  defines: (object: SpecObject) => boolean,
): Map<string, Winner | null> {
  const loadsByFile = groupBy(followed.keys(), ({ file }) => file);
  const unread = new Map(
    files.map((file) => [file.path, { file, events: eventsOf(file, loadsByFile.get(file.path) ?? [], defines) }]),
  );
  const last = new Map<string, Winner | null>();
  const stack: { file: SourceFile; events: Event[]; firstLine: number; doubt: string | null }[] = [];
  function enter(path: string | null, firstLine: number, doubt: string | null): void {
    const found = unread.get(path ?? '');
    if (found) stack.push({ ...found, firstLine, doubt });
  }
  for (const entry of entries.toReversed()) {
    enter(entry, 1, null);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const event = (top.events.at(-1)?.line ?? 0) >= top.firstLine ? top.events.pop() : undefined;
      if (!event) stack.pop();
      else if ('load' in event) {
        const start = followed.get(event.load);
        enter(event.load.target, start?.line ?? 1, doubtOf(event.load, start) ?? top.doubt);
      } else if (!last.has(event.name)) {
        const { name, object } = event;
        const isConditional = object !== null && top.file.facts.conditional.has(object);
        last.set(name, object && { object, doubt: isConditional ? 'It stands under a condition.' : top.doubt });
      }
    }
  }
  return last;
}

function doubtOf(load: LoadEdge, start: Start | undefined): string | null {
  if (load.isConditional) return `${load.target} is loaded under a condition, at ${at(load)}.`;
  return start?.isCertain ? null : `${load.target} is read from a line that only a run can tell, at ${at(load)}.`;
}

/** The files that may be read after all, each with the load that may lead to it: one inside a macro, or a tie. */
function findUncertainLoads(read: Set<string>, loads: LoadEdge[]): Map<string, LoadEdge> {
  const uncertain = new Map<string, LoadEdge>();
  const targetsOf = ({ target, candidates }: LoadEdge): string[] => (target ? [target] : candidates);
  for (const load of loads) {
    if (!read.has(load.file) || (load.macro === null && load.target !== null)) continue;
    // A macro that reloads its own file changes nothing that start-up has not shown.
    for (const path of targetsOf(load)) if (path !== load.file && !uncertain.has(path)) uncertain.set(path, load);
  }
  const byFile = groupBy(loads, ({ file }) => file);
  for (const [path, cause] of uncertain) {
    if (read.has(path)) continue;
    for (const next of byFile.get(path)?.flatMap(targetsOf) ?? []) if (!uncertain.has(next)) uncertain.set(next, cause);
  }
  return uncertain;
}

function doubtFrom(
  winner: SpecObject,
  rivals: SpecObject[],
  read: Set<string>,
  uncertain: Map<string, LoadEdge>,
): string | null {
  for (const rival of rivals) {
    if (rival.owner && read.has(rival.file)) return `${rival.owner.name} redefines it when it runs, at ${at(rival)}.`;
    const load = rival.file === winner.file ? undefined : uncertain.get(rival.file);
    if (load?.macro) return `${rival.file} defines it too, and is loaded when ${load.macro.name} runs, at ${at(load)}.`;
    if (load) return `${rival.file} defines it too, and the load at ${at(load)} may lead to that file.`;
  }
  return null;
}
