import type { ObjectKind } from '#parser';
import { compareNames } from '#queries';
import type { ModelOptions } from './options.js';
import type { SpecObject } from './types.js';

export function isMacroKind(kind: ObjectKind): boolean {
  return kind === 'def' || kind === 'rdef' || kind === 'cdef';
}

/** A `def` or an `rdef`, and not a piece of a chain or a variable. */
export function isDefinition({ kind }: { kind: ObjectKind }): boolean {
  return kind === 'def' || kind === 'rdef';
}

export function isShown({ visibility }: Pick<SpecObject, 'visibility'>, options: ModelOptions): boolean {
  return visibility === 'public' || (options.showHidden && (visibility === 'hidden' || options.showAnonymous));
}

/** The objects that a file's documentation shows, in the order that the options ask for. */
export function shownObjects(file: { objects: SpecObject[] }, options: ModelOptions): SpecObject[] {
  const shown = file.objects.filter((object) => isShown(object, options));
  return options.order === 'alphabetical' ? shown.sort((a, b) => compareNames(a.name, b.name)) : shown;
}

/** The name as it is written in use: `name`, `name()` or `name[]`. */
export function displayName({ name, params, declaration }: SpecObject): string {
  if (params) return `${name}()`;
  return declaration?.endsWith(']') ? `${name}[]` : name;
}

/** How to call a macro, or how a variable is declared, on one line. */
export function signatureOf(object: SpecObject): string {
  if (object.params) return `${object.name}(${object.params.join(', ')})`;
  return object.usage?.lines[0] ?? object.declaration ?? object.name;
}

const MAX_PLACEHOLDERS = 9;

/** The calls that the macro's own code allows, as in `name $1 $2` or `name(a, b)`. */
export function bareUsage(macro: SpecObject): string {
  if (macro.params || !macro.usage) return signatureOf(macro);
  const { count, rest } = macro.usage.reads;
  const placeholders =
    count > MAX_PLACEHOLDERS ? ['$1', '…', `$${count}`] : Array.from({ length: count }, (_, index) => `$${index + 1}`);
  return [macro.name, ...placeholders, ...(rest ? ['…'] : [])].join(' ');
}
