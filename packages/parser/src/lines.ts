import type { Span } from './tokens.js';

/** Turns offsets into lines and columns. LF, CRLF and CR each end a line. */
export interface LineIndex {
  /** The offset at which each line begins. */
  starts: number[];
  lineAt(offset: number): number;
  span(start: number, end: number): Span;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

function findLine(starts: number[], offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low + 1;
}

function findSpan(starts: number[], start: number, end: number): Span {
  const line = findLine(starts, start);
  const endLine = findLine(starts, Math.max(start, end - 1));
  return { start, end, line, column: start - (starts[line - 1] ?? 0) + 1, endLine };
}

export function indexLines(text: string): LineIndex {
  const starts = findLineStarts(text);
  return { starts, lineAt: (offset) => findLine(starts, offset), span: (start, end) => findSpan(starts, start, end) };
}

export function isLineBreak(char: string | undefined): boolean {
  return char === '\n' || char === '\r';
}

/** How many blanks precede `offset` on its line, or -1 if anything else does. */
export function indentAt(text: string, offset: number): number {
  for (let at = offset; at > 0; at--) {
    const char = text[at - 1];
    if (char !== ' ' && char !== '\t' && char !== '\uFEFF') return isLineBreak(char) ? offset - at : -1;
  }
  return offset;
}
