// Tells which motor or counter an expression means.

import { BUILTINS } from '#language';
import { assignersIn } from '../analysis/assigners.js';
import type { ConstantResolver } from '../analysis/constants.js';
import type { DefinedNames } from '../analysis/defined-names.js';
import type { Placeholder, Template } from '../facts/code/templates.js';
import type { Hardware } from '../hardware/types.js';
import { isMacroKind } from '../model/objects.js';
import type { SourceFile } from '../model/source-file.js';

export interface Named {
  /** In braces where it is unknown. */
  text: string;
  isKnown: boolean;
}

/** `file` holds the code in which the template stands. */
export type MnemonicResolver = (template: Template, file: SourceFile) => Named[];

/** Null stands for one that is not known. */
type Mnemonics = (string | null)[];

const NAME = /^[A-Za-z_]\w*$/;
const USUAL_MNEMONIC = /^[a-z]\w{1,6}$/;
/** A plain macro can use its caller's locals, and these are the usual ones. */
const USUAL_LOCAL = /^(?:[ijkmn]|ii|jj|mot|motor|mne|m?num)$/;
/** A variable with more values than this is unknown. */
const MAX_VALUES = 16;
const MAX_DEPTH = 16;

/**
 * SPEC makes each mnemonic a constant. So a name that the tree neither declares nor assigns is one, and a variable or a
 * macro stands for those that it is given.
 */
export function createMnemonicResolver(
  files: SourceFile[],
  names: DefinedNames,
  constants: ConstantResolver,
  configured: Hardware[],
): MnemonicResolver {
  const assigned = assignersIn(files);
  const declared = new Set<string>();
  for (const { objects } of files) {
    for (const { kind, name, undeclared } of objects)
      if (!isMacroKind(kind) && kind !== 'local' && !undeclared) declared.add(name);
  }
  const certain = new Set(configured.map(({ mnemonic }) => mnemonic));

  const known = new Map<string, Mnemonics>();
  let depth = 0;

  /** The values that one file gives to a variable, or without `only`, those of all files. */
  function valuesIn(key: string, only?: SourceFile): Mnemonics {
    const id = `${key}\0${only?.path ?? ''}`;
    if (!known.has(id) && depth < MAX_DEPTH) {
      known.set(id, [null]);
      depth++;
      const files = only ? [only] : (assigned.get(key) ?? []);
      const values = new Set(
        files.flatMap((file) =>
          (file.facts.values.get(key) ?? []).flatMap((template) => (template ? ofTemplate(template, file) : [null])),
        ),
      );
      depth--;
      known.set(id, values.size > MAX_VALUES || values.size === 0 ? [null] : [...values]);
    }
    return known.get(id) ?? [null];
  }

  /** Where a file sets a variable itself, the other files' values may be for another instrument, and count as unknown. */
  function valuesOf(key: string, file: SourceFile): Mnemonics {
    const all = valuesIn(key);
    const own = file.facts.values.has(key) ? valuesIn(key, file) : all;
    if (own.every((value) => value === null)) return all;
    return all.every((value) => own.includes(value)) ? own : [...own, null];
  }

  function ofName(key: string, file: SourceFile): Mnemonics {
    if (certain.has(key)) return [key];
    const values = valuesOf(key, file);
    const isVariable =
      declared.has(key) ||
      file.facts.values.has(key) ||
      names.fileLocals.get(file.path)?.has(key) ||
      names.macros.get(key)?.isValue ||
      values.some((value) => value !== null);
    if (isVariable) return values;
    // Another file, perhaps for another instrument, may use a mnemonic such as `phi` for a number or a command.
    if (assigned.has(key) && !USUAL_MNEMONIC.test(key)) return values;
    const isBuiltin = BUILTINS.get(key)?.kind === 'variable' || key === 'Mono';
    return [NAME.test(key) && !isBuiltin && !USUAL_LOCAL.test(key) ? key : null];
  }

  function ofHole({ choices, mnemonic, variable }: Placeholder, file: SourceFile): Mnemonics {
    if (choices) return choices.flatMap((choice) => ofTemplate(choice, file));
    if (mnemonic) return ofTemplate(mnemonic, file);
    return variable === null ? [null] : ofName(variable, file);
  }

  function ofTemplate(template: Template, file: SourceFile): Mnemonics {
    const [first] = template;
    if (first === undefined) return [];
    if (template.length === 1 && typeof first !== 'string') return ofHole(first, file);
    return constants.expand(template).map(({ text, isKnown }) => (isKnown && NAME.test(text) ? text : null));
  }

  function labelOf(template: Template): string {
    const [first] = template;
    if (template.length === 1 && typeof first === 'object') return `{${first.label}}`;
    const { text, isKnown } = constants.fill(template);
    return isKnown ? `{${text}}` : text;
  }

  return (template, file) =>
    [...new Set(ofTemplate(template, file))].map((text) => ({
      text: text ?? labelOf(template),
      isKnown: text !== null,
    }));
}
