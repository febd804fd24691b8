// The names that each macro and each file's top level uses, and the same the other way round.
import { addTo, query } from '#queries';
import type { Holder } from '../effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { Place, SpecObject } from '../model/types.js';
import { definitionsFor } from './definitions.js';
import { fileAt } from './files.js';
import { meaningOf, type Relation, relationsOf } from './meanings.js';
import { filesUsing } from './objects.js';
import type { Uses } from './types.js';
import { winnerOf } from './winners.js';

const LISTS = { callers: 'calls', readers: 'reads', writers: 'writes' } as const;

type NameLists = Pick<Uses, 'calls' | 'reads' | 'writes' | 'builtins'>;

interface NamesInFile {
  lists: Map<Holder, NameLists>;
  /** By relation and name, as in `callers tune`: the first such line of each macro and of the top level. */
  users: Map<string, Place[]>;
}

export const namesIn = query((project: Project, file: SourceFile): NamesInFile => {
  const found: NamesInFile = { lists: new Map(), users: new Map() };
  const { names, shapes } = file.facts;
  const entries = names.uses.map((use) => {
    const meaning = meaningOf(project, use, file);
    return (meaning ? relationsOf(project, use, meaning) : []).map((relation) => ({
      name: use.name,
      key: `${relation} ${use.name}`,
      list: meaning === 'builtin' ? ('builtins' as const) : LISTS[relation],
    }));
  });
  for (const macro of [null, ...shapes.keys()]) {
    const lists: NameLists = { calls: [], reads: [], writes: [], builtins: [] };
    for (const { use, line } of names.firstLines.get(macro) ?? []) {
      for (const { name, key, list } of entries[use] ?? []) {
        lists[list].push(name);
        if (found.users.get(key)?.at(-1)?.macro !== macro) addTo(found.users, key, { file: file.path, line, macro });
      }
    }
    for (const list of ['calls', 'reads', 'writes', 'builtins'] as const)
      lists[list] = [...new Set(lists[list])].sort();
    found.lists.set(macro ?? file, lists);
  }
  return found;
});

const usersByKey = query((project: Project, key: string) =>
  filesUsing(project, key.slice(key.indexOf(' ') + 1)).flatMap((file) => namesIn(project, file).users.get(key) ?? []),
);

/** The first line in each macro, and in each file's top level, that uses the name in this way. Built-ins have users too. */
export function usersOf(project: Project, relation: Relation, name: string): Place[] {
  return usersByKey(project, `${relation} ${name}`);
}

/** The names of the macros that call a name, each once. */
export const callerNames = query((project: Project, name: string) => [
  ...new Set(usersOf(project, 'callers', name).flatMap(({ macro }) => macro?.name ?? [])),
]);

/** For each definition of a name, the calls that may run it. A call that cannot be followed counts for the one in force. */
const callersByDefinition = query((project: Project, name: string) => {
  const winner = winnerOf(project, name);
  if (!winner) return null;
  const callers = new Map<SpecObject, Place[]>();
  for (const place of usersOf(project, 'callers', name)) {
    const file = fileAt(project, place.file);
    const found = file && definitionsFor(project, { file, macro: place.macro }, name);
    for (const macro of found ?? [winner.object]) addTo(callers, macro, place);
  }
  return callers;
});

/** The callers of one definition. Unless one of its name is known to be in force, those are all callers of the name. */
export function callersOf(project: Project, macro: SpecObject): Place[] {
  const known = callersByDefinition(project, macro.name);
  return known ? (known.get(macro) ?? []) : usersOf(project, 'callers', macro.name);
}
