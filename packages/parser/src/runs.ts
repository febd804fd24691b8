import { BACKSLASH, BLANK, CLASSES, DIGIT, LINE_BREAK, QUOTE, SINGLE, WORD } from './characters.js';
import { KEYWORDS } from './keywords.js';
import { type Region, readLexeme } from './lexemes.js';
import { emit, keep, type Lexer } from './lexer.js';
import type { Token, TokenType } from './types.js';

const LONGEST_KEYWORD = 8;
const LINE_FEED = 0x0a;
const DOUBLE_QUOTE = 0x22;
const EQUALS = 0x3d;
const LETTER_F = 0x66;

/** The offset after the `"` string at `start`, or -1 unless it ends on its line and cannot be a docstring. */
function plainStringEnd(text: string, start: number, limit: number): number {
  for (let at = start + 1; at < limit; at++) {
    const char = text.charCodeAt(at);
    if (char === DOUBLE_QUOTE) return at === start + 1 && text[at + 1] === '"' ? -1 : at + 1;
    let classes = CLASSES[char] ?? 0;
    if (classes & BACKSLASH && ++at < limit) classes = CLASSES[text.charCodeAt(at)] ?? 0;
    if (classes & LINE_BREAK) break;
  }
  return -1;
}

/**
 * Reads the tokens that begin before `stop`, and returns the offset after them. It returns sooner before any quote or
 * backslash that needs a closer look, and after a word that may be `def`, `rdef` or `cdef`, since these can change how
 * the next token is read. Nearly all tokens come from here, so the commonest are made without a call.
 */
export function lexRun(lexer: Lexer, region: Region, from: number, stop: number): number {
  const { text, code, all } = lexer;
  const limit = region.end;
  let at = from;
  while (at < stop) {
    const start = at;
    const char = text.charCodeAt(at++);
    const classes = CLASSES[char] ?? 0;
    let type: TokenType = 'punctuation';
    if (classes & BLANK) {
      while (at < limit && (CLASSES[text.charCodeAt(at)] ?? 0) & BLANK) at++;
      if (all !== null) emit(lexer, 'space', start, at);
      continue;
    }
    if ((classes & (WORD | DIGIT)) === WORD) {
      while (at < limit && (CLASSES[text.charCodeAt(at)] ?? 0) & WORD) at++;
      type = 'name';
    } else if (classes & DIGIT && at < limit && (CLASSES[text.charCodeAt(at)] ?? 0) & (BLANK | LINE_BREAK | SINGLE)) {
      type = 'number';
    } else if (char === LINE_FEED) type = 'newline';
    else if (classes & (QUOTE | BACKSLASH)) {
      at = char === DOUBLE_QUOTE ? plainStringEnd(text, start, limit) : -1;
      if (at < 0) return start;
      type = 'string';
    } else if (!(classes & SINGLE) && (char !== EQUALS || at >= limit || text.charCodeAt(at) === EQUALS)) {
      at = keep(lexer, readLexeme(text, start, region)).end;
      continue;
    }
    const length = at - start;
    const word = length === 1 ? text.charAt(start) : text.slice(start, at);
    if (type === 'name' && length > 1 && length <= LONGEST_KEYWORD && KEYWORDS.has(word)) type = 'keyword';
    const token: Token = { type, start, end: at, text: word };
    code.push(token);
    if (all !== null) all.push(token);
    if (length > 2 && length < 5 && text.charCodeAt(at - 1) === LETTER_F) break;
  }
  return at;
}
