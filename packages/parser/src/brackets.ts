import type { Code, Token } from './types.js';

const BODY = 0;
const ROUND = 1;
const SQUARE = 2;
const CURLY = 3;
const CLOSES = 4;

/** By character code: which bracket it is, plus `CLOSES` for a closing one. */
const BRACKETS = new Uint8Array(0x100);
for (const [kind, pair] of [
  [ROUND, '()'],
  [SQUARE, '[]'],
  [CURLY, '{}'],
] as const) {
  BRACKETS[pair.charCodeAt(0)] = kind;
  BRACKETS[pair.charCodeAt(1)] = kind + CLOSES;
}

/** Pairs the brackets. No bracket pairs across the edge of a body. */
export function toCode(text: string, tokens: Token[]): Code {
  const partners = new Int32Array(tokens.length).fill(-1);
  // The index and the kind of each open bracket. The file itself is the outermost body.
  const open = [-1];
  const kinds = [BODY];
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) break;
    const { type } = token;
    let mark = type === 'close' ? BODY + CLOSES : BODY;
    if (type === 'punctuation') mark = BRACKETS[text.charCodeAt(token.start)] ?? 0;
    if (mark === BODY && type !== 'open') continue;
    if (mark < CLOSES) {
      open[++depth] = index;
      kinds[depth] = mark;
      continue;
    }
    const kind = mark - CLOSES;
    while (kinds[depth] !== BODY && (kind === BODY || (kind === CURLY && kinds[depth] !== CURLY))) depth--;
    if (kinds[depth] === kind) partners[open[depth--] ?? index] = index;
  }
  return { text, tokens, partners };
}
