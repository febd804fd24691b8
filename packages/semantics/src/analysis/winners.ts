import { getOrAdd, groupBy, incrementalQuery, query } from '#queries';
import { isDefinition } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { addsPiece } from './chain-edits.js';
import { fileAt } from './files.js';
import { allLoads, targetsOf } from './loads.js';
import { objectsNamed } from './objects.js';
import type { Start } from './start-line.js';
import { entryOf, isBackup, startUpOf, traceStartUp } from './start-up.js';
import { haveFixedOrder, isOptionalEntry } from './start-up-guess.js';
import type { LoadEdge, Place, Winner } from './types.js';

/** A load, a definition, or an `undef`, whose `object` is null. `start` is the offset at which it takes effect. */
type Event = { start: number; line: number } & ({ load: LoadEdge } | { name: string; object: SpecObject | null });

function at({ file, line }: Pick<Place, 'file' | 'line'>): string {
  return `${file}:${line}`;
}

/** Adding a piece to a chain discards a `def` of its name, so such a piece counts as a definition. */
function defines(project: Project, object: SpecObject): boolean {
  return isDefinition(object) || addsPiece(project, object);
}

/** What a file does to macros, in the order in which SPEC does it. `loads` are in that order already. */
function eventsOf(project: Project, { objects, facts }: SourceFile, loads: LoadEdge[]): Event[] {
  const defined = objects.filter((object) => !object.owner && defines(project, object));
  return [
    ...loads.map((load) => ({ start: load.readAt, line: load.line, load })),
    ...defined.map((object) => ({ start: object.start, line: object.line, name: object.name, object })),
    ...facts.removals.map((removal) => ({ ...removal, object: null })),
  ].sort((a, b) => a.start - b.start);
}

function isOptional(project: Project, entry: string): boolean {
  const { entries, isGuess } = startUpOf(project);
  return isGuess && isOptionalEntry(entry, entries);
}

/**
 * By name, the last definition that the start-up reads; null if `undef` then removes it. It walks the start-up
 * backwards, so that it meets each line once, at its last load.
 */
const lastDefinitions = incrementalQuery((project: Project) => {
  const { entries, followed } = traceStartUp(project);
  const loadsByFile = groupBy(followed.keys(), ({ file }) => file);
  const unread = new Map<SourceFile, Event[]>();
  const last = new Map<string, Winner | null>();
  const stack: { file: SourceFile; events: Event[]; firstLine: number; doubt: string | null }[] = [];
  function enter(path: string | null, firstLine: number, doubt: string | null): void {
    const file = fileAt(project, path ?? '');
    if (!file) return;
    const events = getOrAdd(unread, file, () => eventsOf(project, file, loadsByFile.get(file.path) ?? []));
    stack.push({ file, events, firstLine, doubt });
  }
  const optional = entries.filter((entry) => isOptional(project, entry));
  for (const entry of [...optional, ...entries.filter((entry) => !optional.includes(entry))].toReversed()) {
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
});

function doubtOf(load: LoadEdge, start: Start | undefined): string | null {
  if (load.isConditional) return `${load.target} is loaded under a condition, at ${at(load)}.`;
  return start?.isCertain ? null : `${load.target} is read from a line that is known only at run time, at ${at(load)}.`;
}

/** The files that may be read later, each with the load that leads to it: one inside a macro, or an ambiguous one. */
const uncertainLoads = query((project: Project) => {
  const read = new Set(startUpOf(project).loadOrder);
  const loads = allLoads(project);
  const uncertain = new Map<string, LoadEdge>();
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
});

/** The loads at start-up whose file name is known only at run time. */
const computedLoads = query((project: Project) =>
  allLoads(project).filter(({ computed, macro, file }) => computed && !macro && entryOf(project, file)),
);

const uncertainLoadOf = query(
  (project: Project, path: string) =>
    uncertainLoads(project).get(path) ??
    (entryOf(project, path) || isBackup(project, path)
      ? undefined
      : computedLoads(project).find((load) => path.endsWith(load.path.split('}').at(-1) ?? ''))),
);

/** Why `rival` may replace `winner` after start-up. Null if it cannot. */
function doubtFrom(project: Project, winner: SpecObject, rival: SpecObject): string | null {
  const entry = entryOf(project, rival.file);
  if (entry && rival.owner) return `${rival.owner.name} redefines it when it runs, at ${at(rival)}.`;
  if (entry && entry !== entryOf(project, winner.file) && isOptional(project, entry))
    return `${rival.file} defines it too, and is loaded if SPEC is started in the folder of ${entry}.`;

  const load = rival.file === winner.file ? undefined : uncertainLoadOf(project, rival.file);
  if (load?.macro) return `${rival.file} defines it too, and is loaded when ${load.macro.name} runs, at ${at(load)}.`;
  return load ? `${rival.file} defines it too, and the load at ${at(load)} may lead to that file.` : null;
}

const lastDefinitionOf = query((project: Project, name: string) => lastDefinitions(project).get(name));

export interface InForce extends Winner {
  /** The other definitions that may be in force instead, for the reason in `doubt` or a like one. */
  contenders: Set<SpecObject>;
}

/** The definition in force after start-up. Null if the name has only one, or if the start-up does not decide. */
export const winnerOf = query((project: Project, name: string): InForce | null => {
  const all = objectsNamed(project, name).filter((object) => defines(project, object));
  const last = all.length > 1 && all.some(isDefinition) ? lastDefinitionOf(project, name) : null;
  if (!last) return null;
  const { object } = last;
  const rivals = all.filter((rival) => rival !== object && (rival.kind !== 'cdef' || object.kind !== 'cdef'));
  const ownEntry = entryOf(project, object.file) ?? '';
  const isReadInUnknownOrder = ({ file, owner }: SpecObject): boolean =>
    !owner && !haveFixedOrder(entryOf(project, file) ?? ownEntry, ownEntry);
  if (startUpOf(project).isGuess && rivals.some(isReadInUnknownOrder)) return null;
  const doubts = rivals.map((rival) => doubtFrom(project, object, rival));
  const contenders = rivals.filter((rival, index) => doubts[index] || (last.doubt && entryOf(project, rival.file)));
  return { object, doubt: last.doubt ?? doubts.find(Boolean) ?? null, contenders: new Set(contenders) };
});
