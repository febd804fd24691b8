import type { Span } from './types.js';

/** Turns offsets into lines and columns. LF, CRLF and CR each end a line. */
export interface LineIndex {
  /** The offset at which each line begins. */
  starts: number[];
  lineAt(offset: number): number;
  span(start: number, end: number): Span;
}

export function indexLines(text: string): LineIndex {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);

  function lineAt(offset: number): number {
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  function span(start: number, end: number): Span {
    const line = lineAt(start);
    return { start, end, line, column: start - (starts[line - 1] ?? 0) + 1, endLine: lineAt(Math.max(start, end - 1)) };
  }

  return { starts, lineAt, span };
}

export function isLineBreak(char: string | undefined): boolean {
  return char === '\n' || char === '\r';
}

/** The offset of the first line break at or after `from`, or `limit`. */
export function lineEnd(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && !isLineBreak(text[at])) at++;
  return at;
}

/** How many blanks precede `offset` on its line, or -1 if anything else does. */
export function indentAt(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t' || text[at - 1] === '\uFEFF') at--;
  return at === 0 || isLineBreak(text[at - 1]) ? offset - at : -1;
}
