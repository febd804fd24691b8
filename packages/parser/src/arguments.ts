import { skipGroup, sourceOf } from './statements.js';
import type { Argument, Code } from './types.js';

const ESCAPES = new Map([
  ['a', '\x07'],
  ['b', '\b'],
  ['f', '\f'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
]);

/** The text that a string literal stands for, given with its delimiters. */
export function stringValue(literal: string): string {
  const opening = literal[0];
  const delimiter = opening === '"' ? opening : (/^\\*['"]/.exec(literal)?.[0] ?? '');
  const isClosed = literal.length >= 2 * delimiter.length && literal.endsWith(delimiter);
  const inside = literal.slice(delimiter.length, isClosed ? literal.length - delimiter.length : undefined);
  if (!inside.includes('\\')) return inside;
  return inside.replace(/\\(\r\n|[0-7]{1,3}|.)/gs, (_, escaped: string) => {
    if (/^[\r\n]/.test(escaped)) return '';
    if (/^[0-7]/.test(escaped)) return String.fromCharCode(Number.parseInt(escaped, 8));
    return ESCAPES.get(escaped) ?? escaped;
  });
}

/** Adjacent strings are one string. One that holds `$1` depends on the macro's caller. */
function literalOf(code: Code, first: number, last: number): string | null {
  let value = '';
  for (let index = first; index < last; index = skipGroup(code, index)) {
    const token = code.tokens[index];
    if (token?.type === 'number' && last - first === 1) return token.text;
    if (token?.type === 'newline') continue;
    if (token?.type !== 'string' && token?.type !== 'open') return null;
    const source = token.type === 'string' ? token.text : sourceOf(code, index, skipGroup(code, index));
    if (source.includes('$') && /(?<!\\)\$[\d*@#]/.test(source)) return null;
    value += stringValue(source);
  }
  return value;
}

/** The tokens from `from` up to but without `to`, as an argument. */
export function toArgument(code: Code, from: number, to: number): Argument {
  let first = from;
  let last = to;
  while (first < last && code.tokens[first]?.type === 'newline') first++;
  while (first < last && code.tokens[last - 1]?.type === 'newline') last--;
  const start = code.tokens[first]?.start ?? code.text.length;
  const source = sourceOf(code, first, last);
  return { start, end: start + source.length, source, literal: literalOf(code, first, last), first, last };
}

/** The arguments inside the `(` at `open`, or the first `most` of them; null if there is no `(`, or it is never closed. */
export function readArguments(code: Code, open: number, most: number = Infinity): Argument[] | null {
  const close = code.partners[open] ?? -1;
  if (code.tokens[open]?.text !== '(' || close < 0) return null;
  const found: Argument[] = [];
  let first = open + 1;
  for (let index = first; index < close; index = skipGroup(code, index)) {
    if (code.tokens[index]?.text !== ',') continue;
    if (found.push(toArgument(code, first, index)) === most) return found;
    first = index + 1;
  }
  if (first < close) found.push(toArgument(code, first, close));
  return found;
}
