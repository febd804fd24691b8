import { KEYWORDS } from '../keywords.js';
import type { Token, TokenType } from '../tokens.js';
import { BACKSLASH, classAt, DIGIT, LINE_BREAK, skipUntil, skipWhile, WORD } from './characters.js';

/** A stretch of code, and how it is written. */
export interface Region {
  start: number;
  end: number;
  nesting: number;
  /** It stands in a string, where `\n` ends a line and `\t` is a blank. */
  escaped: boolean;
  /** It may be a `sprintf` format. */
  format: boolean;
}

const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const ARGUMENT = /\\*\$(?:\d+|\\?#|[*@$])/y;
const CONVERSION = /%[-+#\d.]{0,9}[sdgfeiuxc]/y;
const OPERATOR = /<<=|>>=|[-+*/%&|^<>=!]=|&&|\|\||\+\+|--|<<|>>/y;
// Blanks after the backslash are invisible to the author, so they are forgiven. Working macros also double it.
const CONTINUATION = /\\{1,2}[ \t]*(?:\r\n?|\n)/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function toToken(text: string, type: TokenType, start: number, end: number): Token {
  return { type, start, end, text: text.slice(start, end) };
}

/** Reads any token but a string or a run of blanks. */
export function readLexeme(text: string, at: number, region: Region): Token {
  const char = text[at];
  const classes = classAt(text, at);
  if (classes & LINE_BREAK) return within(text, region, 'newline', at, at + (text.startsWith('\r\n', at) ? 2 : 1));
  if (char === '#') return toToken(text, 'comment', at, commentEnd(text, at, region));
  if (char === '$' || char === '\\') return readEscape(text, at, region);
  const number = classes & DIGIT || char === '.' ? endOf(NUMBER, text, at) : -1;
  if (number > 0) return within(text, region, 'number', at, skipWhile(text, number, region.end, WORD));
  if (classes & WORD) {
    const end = skipWhile(text, at, region.end, WORD);
    const word = text.slice(at, end);
    return { type: KEYWORDS.has(word) ? 'keyword' : 'name', start: at, end, text: word };
  }
  const conversion = char === '%' && region.format ? endOf(CONVERSION, text, at) : -1;
  if (conversion > 0) return within(text, region, 'argument', at, conversion);
  return within(text, region, 'punctuation', at, Math.max(at + 1, endOf(OPERATOR, text, at)));
}

/** A token that stops at the region's end, which the patterns know nothing of. */
function within(text: string, region: Region, type: TokenType, start: number, end: number): Token {
  return toToken(text, type, start, Math.min(end, region.end));
}

function commentEnd(text: string, from: number, { end, escaped }: Region): number {
  const stops = escaped ? LINE_BREAK | BACKSLASH : LINE_BREAK;
  let at = skipUntil(text, from, end, stops);
  while (at < end && text[at] === '\\' && text[at + 1] !== 'n') at = skipUntil(text, at + 1, end, stops);
  return at;
}

function readEscape(text: string, at: number, region: Region): Token {
  const argument = endOf(ARGUMENT, text, at);
  if (argument > 0) return within(text, region, 'argument', at, argument);
  if (text[at] === '$') return toToken(text, 'punctuation', at, at + 1);
  const continuation = endOf(CONTINUATION, text, at);
  if (continuation > 0) return within(text, region, 'space', at, continuation);
  const next = text[at + 1];
  if (region.escaped && next === 'n') return within(text, region, 'newline', at, at + 2);
  if (region.escaped && next === 't') return within(text, region, 'space', at, at + 2);
  return within(text, region, 'punctuation', at, Math.max(skipWhile(text, at, region.end, BACKSLASH), at + 2));
}
