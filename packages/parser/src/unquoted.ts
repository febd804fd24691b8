import { BACKSLASH, BLANK, CLASSES, DIGIT, QUOTE, SINGLE, WORD } from './characters.js';
import { KEYWORDS } from './keywords.js';
import { type Region, readLexeme } from './lexemes.js';
import { emit, keep, type Lexer } from './lexer.js';
import type { Token } from './types.js';

const LONGEST_KEYWORD = 8;
const LINE_FEED = 0x0a;
const LETTER_F = 0x66;

/**
 * Reads the tokens that begin before `stop`, and returns the offset after them. It returns sooner before a quote or a
 * backslash, and after a word that may be `def`, `rdef` or `cdef`, since these can change how the next token is read.
 * Nine tokens in ten come from here, so the commonest are made without a call.
 */
export function lexUnquoted(lexer: Lexer, region: Region, from: number, stop: number): number {
  const { text, code, all } = lexer;
  const limit = region.end;
  let at = from;
  while (at < stop) {
    const start = at;
    const char = text.charCodeAt(at++);
    const classes = CLASSES[char] ?? 0;
    let token: Token;
    if (classes & BLANK) {
      while (at < limit && (CLASSES[text.charCodeAt(at)] ?? 0) & BLANK) at++;
      if (all !== null) emit(lexer, 'space', start, at);
      continue;
    }
    if (classes & SINGLE) token = { type: 'punctuation', start, end: at, text: text.charAt(start) };
    else if (char === LINE_FEED) token = { type: 'newline', start, end: at, text: '\n' };
    else if ((classes & (WORD | DIGIT)) === WORD) {
      while (at < limit && (CLASSES[text.charCodeAt(at)] ?? 0) & WORD) at++;
      const word = text.slice(start, at);
      const type = at - start <= LONGEST_KEYWORD && KEYWORDS.has(word) ? 'keyword' : 'name';
      token = { type, start, end: at, text: word };
    } else if (classes & (QUOTE | BACKSLASH)) return start;
    else {
      at = keep(lexer, readLexeme(text, start, region)).end;
      continue;
    }
    code.push(token);
    if (all !== null) all.push(token);
    if (at - start > 2 && at - start < 5 && text.charCodeAt(at - 1) === LETTER_F) break;
  }
  return at;
}
