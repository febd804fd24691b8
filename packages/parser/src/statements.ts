import type { Code, Token } from './types.js';

const OPENERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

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

/** Leaves out spaces and comments, and pairs the brackets. No bracket pairs across the edge of a body. */
export function toCode(text: string, all: Token[]): Code {
  const tokens = all.filter(({ type }) => type !== 'space' && type !== 'comment' && type !== 'docstring');
  const partners = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  const top = (): Token | undefined => tokens[open.at(-1) ?? -1];
  const isBracket = (token: Token | undefined, chars: string): boolean =>
    token?.type === 'punctuation' && chars.includes(token.text);

  tokens.forEach((token, index) => {
    if (token.type === 'open' || isBracket(token, '(') || isBracket(token, '[') || isBracket(token, '{')) {
      open.push(index);
    } else if (token.type === 'close') {
      while (isBracket(top(), '([{')) open.pop();
      partners[open.pop() ?? index] = index;
    } else if (token.type === 'punctuation') {
      const opener = OPENERS.get(token.text);
      if (opener === '{') while (isBracket(top(), '([')) open.pop();
      if (opener && isBracket(top(), opener)) partners[open.pop() ?? index] = index;
    }
  });
  return { text, tokens, partners };
}
