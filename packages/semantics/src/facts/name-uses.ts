// Which names each macro and the top level use, and where each stands.
import { addTo, getOrAdd } from '#queries';
import type { SpecObject } from '../model/types.js';
import type { NameReference } from './code/bind.js';
import { evaluatedIn } from './code/evaluated.js';
import type { FileCode } from './code/file-code.js';
import type { NameRole } from './code/roles.js';
import { wordAt } from './code/scopes.js';

/** A way in which a name is used. */
export interface NameUse {
  name: string;
  role: NameRole;
  /** For a name among the words of a plain macro: that macro, and which word holds the name, counted from 1. */
  head: string | null;
  position: number;
}

export interface NameUses {
  /** Each distinct use, once. Parameters and locals are left out. */
  uses: NameUse[];
  /** By the name of a parameter or a local: the macros that have one. */
  locals: Map<string, Set<string>>;
  /** Two numbers for each name in the text: its offset, and its index in `uses`. */
  offsets: Uint32Array;
  /** The first line of each use, by macro (null for the top level). A macro includes the uses of its nested macros. */
  firstLines: Map<SpecObject | null, { use: number; line: number }[]>;
}

function toUse({ writes }: FileCode, { name, start, role, scope }: NameReference): NameUse {
  // If a body assigns to a name, that name is not a macro there.
  const isAssigned = (role === 'value' || role === 'mnemonic') && writes.get(scope.body)?.has(name);
  const word = wordAt(scope, start);
  return { name, role: isAssigned ? 'variable' : role, head: word?.head ?? null, position: word?.position ?? 0 };
}

function readLocals(code: FileCode): NameUses['locals'] {
  const locals: NameUses['locals'] = new Map();
  const add = (name: string, macro = ''): unknown => getOrAdd(locals, name, () => new Set<string>()).add(macro);
  for (const { name, start, local } of code.references)
    if (local?.start === start) add(name, code.ownerAt(start)?.name);
  for (const { name, params } of code.parsed.objects) for (const param of params ?? []) add(param, name);

  return locals;
}

export function readNameUses(code: FileCode): NameUses {
  const references = code.references.filter(({ local, role }) => !local && role !== 'fragment');
  const found: NameUses = {
    uses: [],
    locals: readLocals(code),
    offsets: new Uint32Array(2 * references.length),
    firstLines: new Map(),
  };
  const indexes = new Map<string, Map<string, number>>();
  const seen = new Map<SpecObject | null, Set<number>>();
  function addFirst(macro: SpecObject | null, use: number, line: number): void {
    const known = getOrAdd(seen, macro, () => new Set<number>());
    if (known.has(use)) return;
    known.add(use);
    addTo(found.firstLines, macro, { use, line });
    if (macro?.owner) addFirst(macro.owner, use, line);
  }
  function add(use: NameUse, offset: number): number {
    const way = use.head === null ? use.role : `${use.role} ${use.position} ${use.head}`;
    const byName = getOrAdd(indexes, way, () => new Map<string, number>());
    const index = byName.get(use.name) ?? found.uses.push(use) - 1;
    byName.set(use.name, index);
    const { macro, line } = code.siteAt(offset);
    if (use.role !== 'named') addFirst(macro, index, line);
    return index;
  }

  references.forEach((reference, index) => {
    found.offsets[2 * index] = reference.start;
    found.offsets[2 * index + 1] = add(toUse(code, reference), reference.start);
  });
  // The names in a text that `eval` runs count for the line of that `eval`.
  for (const [{ start }, { snippets }] of evaluatedIn(code)) {
    for (const use of snippets.flatMap((snippet) => readNameUses(snippet.code).uses)) add(use, start);
  }
  return found;
}
