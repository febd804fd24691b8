// What the names in each file stand for, given what all the files define.
import { BUILTINS } from '#language';
import type { NameRole } from '../facts/code/roles.js';
import type { NameUse } from '../facts/name-uses.js';
import { wordBit } from '../facts/shapes.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { isScalar, isStandardValue, macroNamed, nameInfo } from './names.js';
import { fileLocalsOf } from './objects.js';

export type Meaning = 'macro' | 'variable' | 'builtin';

/** Whether a use runs, reads or writes what it names. */
export type Relation = 'callers' | 'readers' | 'writers';

export function relationsOf(project: Project, { name, role }: NameUse, meaning: Meaning): Relation[] {
  if (meaning === 'macro' || (meaning === 'builtin' && BUILTINS.get(name)?.kind !== 'variable')) return ['callers'];
  if (role === 'update') return ['readers', 'writers'];
  return role === 'write' || (role === 'buffer' && !isScalar(project, name)) ? ['writers'] : ['readers'];
}

/** The role of a word after a plain macro depends on what that macro does with it. Returns null for plain text. */
export function roleAmongWords(project: Project, { role, head, position }: NameUse): NameRole | null {
  if (head === null || role === 'named') return role;
  const macro = macroNamed(project, head);
  const isPrefix = macro ? !macro.takesWords : head === 'ifd' || head === 'ifp';
  const isRun = isPrefix ? position === 1 : macro !== null && (macro.runs & wordBit(position)) !== 0;
  if (isRun) return role === 'value' || role === 'function' ? 'statement' : role;
  return !macro || isPrefix || macro.evaluates & wordBit(position) ? role : null;
}

/** What a name stands for where it is used; null if neither the tree nor SPEC defines such a thing. */
export function meaningOf(project: Project, use: NameUse, file: SourceFile | undefined): Meaning | null {
  const { name } = use;
  const role = use.head === null ? use.role : roleAmongWords(project, use);
  if (role === null) return null;
  const info = nameInfo(project, name);
  const isVariable = role === 'write' || role === 'update' || role === 'buffer' || role === 'variable';
  if (isVariable && info.isGlobal) return 'variable';
  const macro = isVariable ? null : info.macro;
  const kind = BUILTINS.get(name)?.kind;
  if (macro && (role === 'statement' || role === 'named' || (role === 'function' && macro.isFunction))) return 'macro';
  if (role === 'function' && kind === 'function') return 'builtin';
  if (role === 'statement' && kind !== undefined && kind !== 'variable') return 'builtin';
  if (info.isGlobal || (file && fileLocalsOf(file).has(name))) return 'variable';
  if (role === 'mnemonic' && info.isMnemonicAlias) return 'macro';
  if (role === 'value' || role === 'function') {
    // Unrelated code uses the letters that name the shortest standard macros as variables.
    if (macro) return macro.isValue && !(kind && name.length <= 2) ? 'macro' : null;
    if (kind === 'standard-macro' && name.length > 2 && (role === 'function' || isStandardValue(name)))
      return 'builtin';
    if (kind === 'hook') return 'builtin';
  }
  return kind === 'variable' || (role === 'named' && kind !== undefined) ? 'builtin' : null;
}
