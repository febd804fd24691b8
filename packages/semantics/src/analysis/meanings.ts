// What the names in each file stand for, given what all the files define.
import { BUILTINS } from '#language';
import type { NameRole } from '../facts/code/roles.js';
import type { NameUse } from '../facts/name-uses.js';
import { wordBit } from '../facts/shapes.js';
import { type DefinedNames, isStandardValue } from './defined-names.js';

export type Meaning = 'macro' | 'variable' | 'builtin';

/** Whether a use runs, reads or writes what it names. */
export type Relation = 'callers' | 'readers' | 'writers';

export function relationsOf(names: DefinedNames, { name, role }: NameUse, meaning: Meaning): Relation[] {
  if (meaning === 'macro' || (meaning === 'builtin' && BUILTINS.get(name)?.kind !== 'variable')) return ['callers'];
  if (role === 'update') return ['readers', 'writers'];
  return role === 'write' || (role === 'buffer' && !names.scalars.has(name)) ? ['writers'] : ['readers'];
}

/** The role of a word after a plain macro depends on what that macro does with it. Null is mere text. */
export function roleAmongWords({ macros }: DefinedNames, { role, head, position }: NameUse): NameRole | null {
  if (head === null || role === 'named') return role;
  const macro = macros.get(head);
  const isPrefix = macro ? !macro.takesWords : head === 'ifd' || head === 'ifp';
  const isRun = isPrefix ? position === 1 : macro !== undefined && (macro.runs & wordBit(position)) !== 0;
  if (isRun) return role === 'value' || role === 'function' ? 'statement' : role;
  return !macro || isPrefix || macro.evaluates & wordBit(position) ? role : null;
}

/** What a name stands for where it is used; null if neither the tree nor SPEC defines such a thing. */
export function meaningOf(names: DefinedNames, use: NameUse, file: string): Meaning | null {
  const { name } = use;
  const role = use.head === null ? use.role : roleAmongWords(names, use);
  if (role === null) return null;
  const isVariable = role === 'write' || role === 'update' || role === 'buffer' || role === 'variable';
  if (isVariable && names.globals.has(name)) return 'variable';
  const macro = isVariable ? undefined : names.macros.get(name);
  const kind = BUILTINS.get(name)?.kind;
  if (macro && (role === 'statement' || role === 'named' || (role === 'function' && macro.isFunction))) return 'macro';
  if (role === 'function' && kind === 'function') return 'builtin';
  if (role === 'statement' && kind !== undefined && kind !== 'variable') return 'builtin';
  if (names.globals.has(name) || names.fileLocals.get(file)?.has(name)) return 'variable';
  if (role === 'mnemonic' && names.mnemonics.has(name)) return 'macro';
  if (role === 'value' || role === 'function') {
    // Unrelated code uses the letters that name the shortest standard macros as variables.
    if (macro) return macro.isValue && !(kind && name.length <= 2) ? 'macro' : null;
    if (kind === 'standard-macro' && name.length > 2 && (role === 'function' || isStandardValue(name)))
      return 'builtin';
    if (kind === 'hook') return 'builtin';
  }
  return kind === 'variable' || (role === 'named' && kind !== undefined) ? 'builtin' : null;
}
