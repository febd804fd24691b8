// What the tree defines under a name. These answers hold no positions, so most edits leave them unchanged.
import { BUILTINS } from '#language';
import { query, recursiveQuery } from '#queries';
import type { MacroSignature } from '../facts/shapes.js';
import { isMacroKind } from '../model/objects.js';
import type { Project } from '../model/project.js';
import { chainsNamedByConstants } from './chain-edits.js';
import { createFileIndex, fileAt } from './files.js';
import { isLocal, objectsNamed } from './objects.js';
import type { MergedSignature } from './types.js';

export interface NameInfo {
  macro: MergedSignature | null;
  isGlobal: boolean;
  /** Whether it is a macro that stands for a motor or a counter, as in `def SAMPLE 'samx'`. */
  isMnemonicAlias: boolean;
}

const MAX_ALIAS_DEPTH = 8;

const CHAIN: MacroSignature = { isFunction: false, isValue: false, takesWords: false, evaluates: 0, runs: 0 };

function merge(signatures: MacroSignature[]): MergedSignature {
  return {
    isFunction: signatures.some(({ isFunction }) => isFunction),
    isValue: signatures.some(({ isValue }) => isValue === true),
    takesWords: signatures.some(({ takesWords }) => takesWords),
    evaluates: signatures.reduce((bits, { evaluates }) => bits | evaluates, 0),
    runs: signatures.reduce((bits, { runs }) => bits | runs, 0),
  };
}

/** The standard macros that stand for values, such as `CEN` and `pl_MAX`, end in capitals. */
export function isStandardValue(name: string): boolean {
  return /[A-Z]{3}$/.test(name);
}

function canBeginValue(name: string, { macro, isGlobal }: NameInfo): boolean {
  if (isGlobal) return true;
  if (macro) return macro.isValue || macro.isFunction;
  const kind = BUILTINS.get(name)?.kind;
  return kind === undefined || kind === 'variable' || kind === 'function' || isStandardValue(name);
}

const AT_LIMIT: NameInfo = { macro: merge([]), isGlobal: false, isMnemonicAlias: false };

export const nameInfo = recursiveQuery<Project, string, NameInfo>(
  MAX_ALIAS_DEPTH,
  AT_LIMIT,
  (project, name, recurse) => {
    const objects = objectsNamed(project, name);
    const isGlobal = objects.some((object) => !isMacroKind(object.kind) && !isLocal(object));
    const signatures = objects.flatMap((object) =>
      isMacroKind(object.kind) ? (fileAt(project, object.file)?.facts.shapes.get(object) ?? []) : [],
    );
    if (chainsNamedByConstants(project).has(name)) signatures.push(CHAIN);
    if (signatures.length === 0) return { macro: null, isGlobal, isMnemonicAlias: false };
    const macro = merge(signatures);
    // The first words of the definitions that are aliases.
    const leads = [...new Set(signatures.flatMap(({ isValue }) => (typeof isValue === 'string' ? isValue : [])))];
    macro.isValue ||= leads.some((lead) => canBeginValue(lead, recurse(project, lead)));
    return {
      macro,
      isGlobal,
      isMnemonicAlias: leads.some((lead) => !recurse(project, lead).macro && !BUILTINS.has(lead)),
    };
  },
);

/** Null if the tree defines no macro of this name. */
export function macroNamed(project: Project, name: string): MergedSignature | null {
  return nameInfo(project, name).macro;
}

export function isMacro(project: Project, name: string): boolean {
  return nameInfo(project, name).macro !== null;
}

export function isGlobal(project: Project, name: string): boolean {
  return nameInfo(project, name).isGlobal;
}

export const WHOLE_ASSIGNERS = createFileIndex(({ facts }) => facts.assignedNames);

/** Whether a variable is assigned as a whole and never declared as an array, so that no built-in fills it. */
export const isScalar = query(
  (project: Project, name: string) =>
    WHOLE_ASSIGNERS.filesWith(project, name).length > 0 &&
    !objectsNamed(project, name).some(({ declaration }) => declaration?.endsWith(']')),
);
