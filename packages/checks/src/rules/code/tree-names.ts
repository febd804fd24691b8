// What all the files of a tree do with each name, for the rules that ask whether anything sets or reads one.

import { posix } from 'pathe';
import { BUILTINS } from '#language';
import { createMemo, getOrAdd } from '#queries';
import type { Project } from '#semantics';
import { createSlipIndex } from './slips.js';

export interface TreeNames {
  /** Declared as a global, a constant or an array, or as a local outside all macros. */
  declared: Set<string>;
  /** The macros that have a local or a parameter of each name. */
  locals: Map<string, Set<string>>;
  /** These two leave out what is done to a macro's own locals. */
  written: Set<string>;
  read: Set<string>;
  /** Configured, or used where a motor or a counter belongs. */
  mnemonics: Set<string>;
  /** The macros that use each name, by name, so that the copies of a file count once. Batch files, which are copied from run to run with their slips, do not count. */
  users: Map<string, Set<string>>;
  /** The names of the tree and of SPEC that are one slip from this one. */
  nearTo(name: string): string[];
}

function collect({ files, analysis }: Project): TreeNames {
  const [declared, written, read] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [locals, users] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const mnemonics = new Set(analysis.configured.map(({ mnemonic }) => mnemonic));
  function add(map: typeof users, name: string, macro: string): void {
    getOrAdd(map, name, () => new Set<string>()).add(macro);
  }
  for (const { path, kind, objects, facts } of files) {
    for (const [name, macros] of facts.names.locals) for (const macro of macros) add(locals, name, macro);
    for (const { name, declaration, undeclared, owner } of objects)
      if (declaration !== undefined && !undeclared && !(owner && declaration.startsWith('local '))) declared.add(name);
    for (const { name, role } of facts.names.uses) {
      if (role === 'write' || role === 'buffer') written.add(name);
      if (role !== 'write' && role !== 'named') read.add(name);
      if (role === 'mnemonic') mnemonics.add(name);
    }
    for (const [macro, uses] of facts.names.firstLines)
      for (const { use } of (macro ? macro.owner : kind === 'batch') ? [] : uses)
        add(users, facts.names.uses[use]?.name ?? '', macro?.name ?? posix.basename(path));
  }
  const all = new Set([...analysis.names.macros.keys(), ...declared, ...locals.keys(), ...written, ...BUILTINS.keys()]);
  return { declared, locals, written, read, mnemonics, users, nearTo: createSlipIndex(all) };
}

const remembered = createMemo<Project, TreeNames>();

export function treeNamesOf(project: Project): TreeNames {
  return remembered(project, '', () => collect(project));
}
