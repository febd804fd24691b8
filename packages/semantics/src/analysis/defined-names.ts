import { BUILTINS } from '#language';
import type { MacroSignature } from '../facts/shapes.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';

/** What the files define. A macro's shape is the sum of its definitions. */
export interface DefinedNames {
  macros: Map<string, Omit<MacroSignature, 'isValue'> & { isValue: boolean }>;
  /** The macros that stand for a motor or a counter, as in `def SAMPLE 'samx'`. */
  mnemonics: Set<string>;
  globals: Set<string>;
  /** The variables that are assigned as a whole and never declared as arrays, so that no built-in fills them. */
  scalars: Set<string>;
  /** By file: the names that a `local` outside all macros declares. */
  fileLocals: Map<string, Set<string>>;
}

const MAX_ALIAS_DEPTH = 8;

function isLocal({ declaration }: SpecObject): boolean {
  return declaration?.startsWith('local ') === true;
}

function findScalars(files: SourceFile[]): Set<string> {
  const scalars = new Set(files.flatMap(({ facts }) => [...facts.assignedNames]));
  for (const { objects } of files)
    for (const { name, declaration } of objects) if (declaration?.endsWith(']')) scalars.delete(name);
  return scalars;
}

export function collectNames(files: SourceFile[]): DefinedNames {
  const names: DefinedNames = {
    macros: new Map(),
    mnemonics: new Set(),
    globals: new Set(),
    scalars: findScalars(files),
    fileLocals: new Map(),
  };
  const aliases: [name: string, lead: string][] = [];
  for (const { path, objects, facts } of files) {
    const locals = new Set<string>();
    names.fileLocals.set(path, locals);
    for (const object of objects) {
      const shape = facts.shapes.get(object);
      if (shape) addMacro(names, object.name, shape);
      else if (!isLocal(object)) names.globals.add(object.name);
      else if (!object.owner) locals.add(object.name);
      if (typeof shape?.isValue === 'string') aliases.push([object.name, shape.isValue]);
    }
  }
  for (const [name, lead] of aliases) {
    if (!names.macros.has(lead) && !BUILTINS.has(lead)) names.mnemonics.add(name);
  }
  for (let depth = 0; depth < MAX_ALIAS_DEPTH; depth++) {
    for (const [name, lead] of aliases) {
      const macro = names.macros.get(name);
      if (macro) macro.isValue ||= canLeadValue(names, lead);
    }
  }
  return names;
}

export function addMacro({ macros }: DefinedNames, name: string, shape: MacroSignature): void {
  const known = macros.get(name);
  macros.set(name, {
    isFunction: shape.isFunction || known?.isFunction === true,
    isValue: shape.isValue === true || known?.isValue === true,
    takesWords: shape.takesWords || known?.takesWords === true,
    evaluates: shape.evaluates | (known?.evaluates ?? 0),
    runs: shape.runs | (known?.runs ?? 0),
  });
}

function canLeadValue({ macros, globals }: DefinedNames, name: string): boolean {
  if (globals.has(name)) return true;
  const macro = macros.get(name);
  if (macro) return macro.isValue || macro.isFunction;
  const kind = BUILTINS.get(name)?.kind;
  return kind === undefined || kind === 'variable' || kind === 'function' || isStandardValue(name);
}

/** The standard macros that stand for values, such as `CEN` and `pl_MAX`, end in capitals. */
export function isStandardValue(name: string): boolean {
  return /[A-Z]{3}$/.test(name);
}
