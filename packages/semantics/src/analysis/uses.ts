// What each macro and each file's top level uses, and the same the other way round.
import { addTo } from '#queries';
import type { Holder } from '../effects/types.js';
import type { SourceFile } from '../model/source-file.js';
import type { DefinedNames } from './defined-names.js';
import { type Meaning, meaningOf, type Relation, relationsOf } from './meanings.js';
import type { Analysis, Place, Uses } from './types.js';

const LISTS = { callers: 'calls', readers: 'reads', writers: 'writes' } as const;

/** The lists of names in one file's `Uses`, and its part of the users of each name. */
interface NamesInFile {
  lists: Map<Holder, Pick<Uses, 'calls' | 'reads' | 'writes' | 'builtins'>>;
  users: { relation: Relation; name: string; place: Place }[];
}

/** What a use stands for, and what it does to that. Null for a name that nothing defines. */
type Sense = { meaning: Meaning; relations: Relation[] } | null;

function listNames(file: SourceFile, senses: Sense[]): NamesInFile {
  const found: NamesInFile = { lists: new Map(), users: [] };
  const { names, shapes } = file.facts;
  for (const macro of [null, ...shapes.keys()]) {
    const lists = {
      calls: new Set<string>(),
      reads: new Set<string>(),
      writes: new Set<string>(),
      builtins: new Set<string>(),
    };
    const seen = new Set<string>();
    for (const { use, line } of names.firstLines.get(macro) ?? []) {
      const name = names.uses[use]?.name ?? '';
      const sense = senses[use];
      for (const relation of sense?.relations ?? []) {
        lists[sense?.meaning === 'builtin' ? 'builtins' : LISTS[relation]].add(name);
        if (!seen.has(`${relation} ${name}`))
          found.users.push({ relation, name, place: { file: file.path, line, macro } });
        seen.add(`${relation} ${name}`);
      }
    }
    const sorted = (list: Set<string>): string[] => [...list].sort();
    const { calls, reads, writes, builtins } = lists;
    found.lists.set(macro ?? file, {
      calls: sorted(calls),
      reads: sorted(reads),
      writes: sorted(writes),
      builtins: sorted(builtins),
    });
  }
  return found;
}

const remembered = new WeakMap<SourceFile, { names: WeakRef<DefinedNames>; key: string; found: NamesInFile }>();

/** After a save in the live preview, a file's lists are made again only if a name in it has changed its meaning. */
export function namesIn(file: SourceFile, names: DefinedNames): NamesInFile {
  const known = remembered.get(file);
  if (known?.names.deref() === names) return known.found;
  const senses = file.facts.names.uses.map((use): Sense => {
    const meaning = meaningOf(names, use, file.path);
    return meaning && { meaning, relations: relationsOf(names, use, meaning) };
  });
  const key = senses.map((sense) => sense && `${sense.meaning} ${sense.relations}`).join();
  const found = known?.key === key ? known.found : listNames(file, senses);
  remembered.set(file, { names: new WeakRef(names), key, found });
  return found;
}

export function indexUsers(files: SourceFile[], names: DefinedNames): Pick<Analysis, Relation> {
  const users: Pick<Analysis, Relation> = { callers: new Map(), readers: new Map(), writers: new Map() };
  for (const file of files) {
    for (const { relation, name, place } of namesIn(file, names).users) addTo(users[relation], name, place);
  }
  return users;
}

export function indexUses(
  files: SourceFile[],
  names: DefinedNames,
  sites: Pick<Uses, 'chainEdits' | 'pvs' | 'loads'>,
): Analysis['uses'] {
  const uses: Analysis['uses'] = new Map();
  /** What a nested definition uses, the macros around it use too. */
  function usesAround(holder: Holder | null | undefined): Uses[] {
    const own = holder && uses.get(holder);
    return own ? [own, ...usesAround('owner' in holder ? holder.owner : null)] : [];
  }
  for (const file of files) {
    for (const [holder, { calls, reads, writes, builtins }] of namesIn(file, names).lists)
      uses.set(holder, {
        calls,
        reads,
        writes,
        builtins,
        chainEdits: [],
        pvs: [],
        loads: [],
        computed: [],
        effects: [],
        outside: [],
      });
    for (const { macro, line, source } of file.facts.computed) {
      for (const { computed } of usesAround(macro ?? file)) computed.push({ line, source });
    }
  }
  const byPath = new Map(files.map((file) => [file.path, file]));
  const around = ({ macro, file }: Place): Uses[] => usesAround(macro ?? byPath.get(file));
  for (const edit of sites.chainEdits) for (const { chainEdits } of around(edit)) chainEdits.push(edit);
  for (const pv of sites.pvs) for (const { pvs } of around(pv)) pvs.push(pv);
  for (const load of sites.loads) for (const { loads } of around(load)) loads.push(load);
  return uses;
}
