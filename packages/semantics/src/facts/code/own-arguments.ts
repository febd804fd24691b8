import type { ParsedObject } from '#parser';
import type { FileCode } from './file-code.js';
import type { Template } from './templates.js';

export function isPlain(macro: ParsedObject | null): boolean {
  return macro !== null && !macro.params && macro.kind !== 'cdef';
}

/** The number of plain macros that enclose this one. Each of them removes one escape from a `$`. */
function depthOf({ owner }: ParsedObject): number {
  return owner ? depthOf(owner) + Number(isPlain(owner)) : 0;
}

/** Marks the placeholders, such as `$1`, that are arguments of the innermost macro at `offset`, or of the one around it. */
export function markArguments(code: FileCode, offset: number, template: Template, isText: boolean): Template {
  if (template.every((part) => typeof part === 'string')) return template;
  const owner = code.ownerAt(offset);
  if (!owner || owner.kind === 'cdef') return template;
  return template.map((part) => {
    if (typeof part === 'string') return part;
    const [, escapes = '', position] = /^([\\$]*)\$([1-9]\d?|\*)$/.exec(part.label) ?? [];
    const levelsOut = depthOf(owner) - Math.floor(Math.log2(escapes.length + 1));
    if (!position || !isPlain([owner, owner.owner][levelsOut] ?? null)) return part;
    // Position 0 stands for all arguments, joined.
    const positions = [position === '*' ? 0 : Number(position)];
    return { argument: { positions, isText, ...(levelsOut > 0 && { isOuter: true }) }, ...part };
  });
}
