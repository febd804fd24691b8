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
    if (!token) break;
    const { type } = token;
    if (type !== 'punctuation' && type !== 'open' && type !== 'close') continue;
    const mark = type === 'punctuation' ? token.text : 'body';
    const closer = type === 'open' ? 'body' : mark === '(' ? ')' : mark === '[' ? ']' : mark === '{' ? '}' : null;
    if (closer !== null) {
      open[++depth] = index;
      closers[depth] = closer;
      continue;
    }
    if (mark === 'body') while (closers[depth] !== 'body') depth--;
    else if (mark === '}') while (closers[depth] === ')' || closers[depth] === ']') depth--;
    if (closers[depth] === mark) partners[open[depth--] ?? index] = index;
  }
  return { text, tokens, partners };
}
