// The one answer to "which definition does this name mean?".
import { groupBy, incrementalQuery, query } from '#queries';
import { isDefinition, isMacroKind } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { nearestTo, nearness } from '../paths/nearness.js';
import { loadsIn, targetsOf } from './loads.js';
import { createDefinitionFinder } from './nearest-definitions.js';
import { objectsIn, objectsNamed } from './objects.js';
import { entryOf, isBackup, startUpOf } from './start-up.js';
import { haveFixedOrder } from './start-up-guess.js';
import { winnerOf } from './winners.js';

/** The definitions that a call in `file` may run, given the one in force after start-up. */
function chooseInForce(project: Project, file: SourceFile, name: string, nearest: SpecObject[]): SpecObject[] {
  const winner = winnerOf(project, name);
  if (!winner) return nearest;
  const { path } = file;
  const home = winner.object.file;
  const [entry, winnersEntry = home] = [entryOf(project, path), entryOf(project, home)];
  const inForce = [winner.object, ...nearestTo(path, [...winner.contenders].filter(isDefinition))];
  if (entry && (!startUpOf(project).isGuess || haveFixedOrder(entry, winnersEntry))) return inForce;
  // Any other file is read after start-up, unless it lies outside that session's folder. It may bring its own definition.
  const isElsewhere = nearness(path, home) < nearness(winnersEntry, home) || isBackup(project, path);
  const isNearer = (object: SpecObject): boolean => nearness(path, object.file) > nearness(path, home);
  if (nearest.some((object) => object.file === path || (isElsewhere && isNearer(object)))) return nearest;
  const loaded = new Set(loadsIn(project, file).flatMap(targetsOf));
  const ownLoads = objectsNamed(project, name).filter((object) => isDefinition(object) && loaded.has(object.file));
  return [...inForce, ...ownLoads, ...(file.kind === 'batch' ? [] : nearest.filter(isNearer))];
}

/** The definitions, and the pieces of a chain, that a call may run. The one in force comes first. */
export const definitionsFor = createDefinitionFinder(chooseInForce);

/** A file may declare a variable ten times. Its documented declaration, or else its first, stands for them all. */
function distinct(objects: SpecObject[]): SpecObject[] {
  const groups = groupBy(objects, (object) => (isMacroKind(object.kind) ? object : `${object.kind} ${object.file}`));
  return [...groups.values()].flatMap(
    (group) => (group.length > 1 && group.find(({ doc }) => doc)) || group.slice(0, 1),
  );
}

/** Every definition of a name: the one in force, and then the others in the order of the files. */
export const definitionsNamed = query((project: Project, name: string) => {
  const winner = winnerOf(project, name)?.object;
  const all = distinct(objectsNamed(project, name));
  return winner ? [winner, ...all.filter((object) => object !== winner)] : all;
});

const definitionsByName = incrementalQuery((project: Project) => {
  const names = new Set(project.files.flatMap((file) => [...objectsIn(file).keys()]));
  return new Map([...names].map((name) => [name, definitionsNamed(project, name)]));
});

/** The same for all names. It reads the docs of each file that declares a variable twice. */
export function definitionsOf(project: Project): Map<string, SpecObject[]> {
  return definitionsByName(project);
}

/** A definition of a macro that code can count on. One in a backup counts only for code that is in a backup too. */
export function usableDefinition(project: Project, name: string, isInBackup: boolean): SpecObject | undefined {
  return (isInBackup ? firstMacro : firstOutsideBackups)(project, name);
}

const firstMacro = query((project: Project, name: string) =>
  definitionsNamed(project, name).find(({ kind }) => isMacroKind(kind)),
);

const firstOutsideBackups = query((project: Project, name: string) =>
  definitionsNamed(project, name).find(({ kind, file }) => isMacroKind(kind) && !isBackup(project, file)),
);

/** How one of several definitions stands after start-up. A `contender` may replace the one in force. */
export type Standing = 'inForce' | 'contender' | 'overridden' | 'notLoaded';

/** Null if no definition of the name is known to be in force. */
export function standingOf(project: Project, object: SpecObject): Standing | null {
  const winner = isDefinition(object) ? winnerOf(project, object.name) : null;
  if (!winner) return null;
  if (winner.object === object) return 'inForce';
  if (winner.contenders.has(object)) return 'contender';
  return entryOf(project, object.file) ? 'overridden' : 'notLoaded';
}
