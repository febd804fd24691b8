import { definedName as definedNameIn, isAssignment as isAssignmentIn, isCommentedCode } from '#semantics';
import type { Line } from './lines.js';

/** The name that a commented-out `def` defines. */
export function definedName({ words }: Line): string | undefined {
  return definedNameIn(words);
}

export function isAssignment({ words }: Line): boolean {
  return isAssignmentIn(words);
}

/** Whether a comment's line is a SPEC statement, and not a sentence. */
export function isCode(line: Line): boolean {
  line.isCode ??= isCommentedCode(line.words);
  return line.isCode;
}

export function isMostlyCode(lines: Line[]): boolean {
  const filled = lines.filter(({ words }) => words);
  return filled.filter(isCode).length * 2 > filled.length;
}

/** The index after the commented-out definition that begins at `start`. */
export function definitionEnd(lines: Line[], start: number): number {
  let quotes = 0;
  let depth = 0;
  for (let index = start; index < lines.length; index++) {
    const text = lines[index]?.text ?? '';
    quotes += text.match(/(?<!\\)'/g)?.length ?? 0;
    depth += (text.match(/\{/g)?.length ?? 0) - (text.match(/\}/g)?.length ?? 0);
    if (quotes % 2 === 0 && depth <= 0) return index + 1;
  }
  return lines.length;
}
