import type { ParsedObject } from '#parser';
import type { FileCode } from './file-code.js';
import type { Template } from './templates.js';

/** The number of plain macros that enclose this one. Each of them removes one escape from a `$`. */
function depthOf({ owner }: ParsedObject): number {
  return owner ? depthOf(owner) + Number(!owner.params && owner.kind !== 'cdef') : 0;
}

/** Marks the placeholders, such as `$1`, that are arguments of the innermost macro at `offset`. */
export function markArguments(code: FileCode, offset: number, template: Template, isText: boolean): Template {
  if (template.every((part) => typeof part === 'string')) return template;
  const owner = code.ownerAt(offset);
  if (!owner || owner.params || owner.kind === 'cdef') return template;
  return template.map((part) => {
    if (typeof part === 'string') return part;
    const [, escapes = '', position] = /^([\\$]*)\$([1-9]\d?|\*)$/.exec(part.label) ?? [];
    if (!position || Math.floor(Math.log2(escapes.length + 1)) !== depthOf(owner)) return part;
    // Position 0 stands for all arguments, joined.
    return { argument: { positions: [position === '*' ? 0 : Number(position)], isText }, ...part };
  });
}
