import type { Code, Token } from './types.js';

/** Whether a statement may begin after `previous`. A `)` counts, as the end of a condition. */
export function startsStatement(previous: Token | undefined): boolean {
  if (!previous) return true;
  const { type, text } = previous;
  if (type === 'punctuation') return text === ';' || text === '{' || text === '}' || text === ')';
  return type === 'newline' || type === 'open' || type === 'close' || (type === 'keyword' && text === 'else');
}

export function endsStatement(token: Token | undefined): boolean {
  if (!token) return true;
  const { type, text } = token;
  return type === 'newline' || type === 'close' || (type === 'punctuation' && (text === ';' || text === '}'));
}

/** The index after the token at `index`, or after the bracketed group that it opens. */
export function skipGroup(code: Code, index: number): number {
  return Math.max(index, code.partners[index] ?? -1) + 1;
}

/** The index after the `[...]` groups that begin at `from`. */
export function skipSubscripts(code: Code, from: number): number {
  let index = from;
  while (code.tokens[index]?.text === '[') index = skipGroup(code, index);
  return index;
}

/** The index of the token that ends the statement in which `from` lies. */
export function statementEnd(code: Code, from: number): number {
  let index = from;
  while (!endsStatement(code.tokens[index]) && !opensStatement(code, index, from)) index = skipGroup(code, index);
  return index;
}

/** No expression holds these keywords, so a run of them without line breaks is still read once. */
function opensStatement(code: Code, index: number, from: number): boolean {
  const token = code.tokens[index];
  return index > from && token?.type === 'keyword' && /^(?:r?def|global|local|constant|array|else)$/.test(token.text);
}

/** The source text of the tokens from `first` up to but without `last`. */
export function sourceOf(code: Code, first: number, last: number): string {
  return first < last ? code.text.slice(code.tokens[first]?.start, code.tokens[last - 1]?.end) : '';
}
