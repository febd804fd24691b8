import type { Code, Token } from './types.js';

/** Pairs the brackets. No bracket pairs across the edge of a body. */
export function toCode(text: string, tokens: Token[]): Code {
  const partners = new Int32Array(tokens.length).fill(-1);
  // The index of each open bracket, and what would close it. The file itself is the outermost body.
  const open = [-1];
  const closers = ['body'];
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token || (token.type !== 'punctuation' && token.type !== 'open' && token.type !== 'close')) continue;
    const closer = token.type === 'open' ? 'body' : token.type === 'close' ? null : closerOf(token.text);
    if (closer !== null) {
      open[++depth] = index;
      closers[depth] = closer;
      continue;
    }
    const mark = token.type === 'close' ? 'body' : token.text;
    if (mark === 'body') while (closers[depth] !== 'body') depth--;
    else if (mark === '}') while (closers[depth] === ')' || closers[depth] === ']') depth--;
    if (closers[depth] === mark) partners[open[depth--] ?? index] = index;
  }
  return { text, tokens, partners };
}

function closerOf(opener: string): string | null {
  if (opener === '(') return ')';
  if (opener === '[') return ']';
  return opener === '{' ? '}' : null;
}
