// Which definitions a call may run, judged by place alone. `definitions.ts` adds what the start-up tells.
import { posix } from 'pathe';
import { groupBy, memoize, query } from '#queries';
import { isDefinition } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { nearestTo } from '../paths/nearness.js';
import { addsPiece } from './chain-edits.js';
import { fileAt } from './files.js';
import { objectsIn, objectsNamed } from './objects.js';

/** A macro's body, or with `macro` null a file's top level. */
export interface Caller {
  file: SourceFile;
  macro: SpecObject | null;
}

/** Returns an empty list if the tree does not define the name, and null if it has too many definitions to follow. */
export type DefinitionFinder = (project: Project, caller: Caller, name: string) => SpecObject[] | null;

/** A call that may run more definitions than this is not followed. */
const MAX_DEFINITIONS = 24;

/** The key is the name, a space and a folder. The pieces are those that add code. */
const nearFolder = query((project: Project, key: string) => {
  const [name, folder] = splitKey(key);
  const all = objectsNamed(project, name);
  return {
    definitions: nearestTo(`${folder}/`, all.filter(isDefinition)),
    pieces: nearestTo(
      `${folder}/`,
      all.filter((object) => addsPiece(project, object)),
    ),
  };
});

function splitKey(key: string): [name: string, path: string] {
  const space = key.indexOf(' ');
  return [key.slice(0, space), key.slice(space + 1)];
}

export const nestedByName = memoize((nested: SpecObject[]) => groupBy(nested.filter(isDefinition), ({ name }) => name));

/**
 * Makes a finder. A call runs a definition that is nested in its own macro. Otherwise it runs those that `choose`
 * returns, and the nearest pieces of a chain of that name. `nearest` are the file's own definitions, if it has any.
 */
export function createDefinitionFinder(
  choose: (project: Project, file: SourceFile, name: string, nearest: SpecObject[]) => SpecObject[],
): DefinitionFinder {
  const candidates = query((project: Project, key: string) => {
    const [name, path] = splitKey(key);
    const file = fileAt(project, path);
    const own = (file && objectsIn(file).get(name)?.filter(isDefinition)) ?? [];
    const { definitions, pieces } = nearFolder(project, `${name} ${posix.dirname(path)}`);
    const nearest = own.length > 0 ? own : definitions;
    const found = new Set([...(file ? choose(project, file, name, nearest) : nearest), ...pieces]);
    return found.size > MAX_DEFINITIONS ? null : [...found];
  });
  return (project, { file, macro }, name) => {
    const all = objectsNamed(project, name);
    if (all.length <= 1 && all.every(isDefinition)) return all;
    const inCaller = macro && file.facts.nested.get(macro);
    const nested = inCaller && nestedByName(inCaller).get(name);
    if (nested) return nested.length > MAX_DEFINITIONS ? null : nested;
    return candidates(project, `${name} ${file.path}`);
  };
}

export const nearestDefinitionsFor = createDefinitionFinder((_project, _file, _name, nearest) => nearest);
