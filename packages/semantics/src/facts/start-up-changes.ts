// What a file's top level does to macros, other than defining them unconditionally.
import type { SpecObject } from '../model/types.js';
import type { FileCode } from './code/file-code.js';

/** The `rdef`s and `cdef`s that stand under a condition. A `def` takes effect as it is read, even under a false one. */
export function readConditionalMacros({ objects, conditional }: FileCode): Set<SpecObject> {
  const found = [...objects].filter(([{ kind, owner, node }]) => kind !== 'def' && !owner && conditional.has(node));
  return new Set(found.map(([, object]) => object));
}

/** The names that `undef` removes. */
export function readRemovals(code: FileCode): { name: string; start: number; line: number }[] {
  return code.builtinArguments.flatMap(({ use, node }) => {
    const site = use === 'removed-macro' ? code.siteAt(node.start) : null;
    if (!site || site.macro) return [];
    return (code.sourceOf(node).match(/[^,]+/g) ?? []).map((name) => ({ name, start: node.start, line: site.line }));
  });
}
