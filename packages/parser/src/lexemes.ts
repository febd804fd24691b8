import { KEYWORDS } from './keywords.js';
import { isLineBreak } from './lines.js';
import type { TokenType } from './types.js';

/** How the code under the scanner is written. */
export interface Dialect {
  /** It stands in a string, where `\n` ends a line and `\t` is a blank. */
  escaped: boolean;
  /** It may be a `sprintf` format. */
  format: boolean;
}

const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const ARGUMENT = /\\*\$(?:\d+|[#*@$])/y;
const CONVERSION = /%[-+#\d.]{0,9}[sdgfeiuxc]/y;
const OPERATOR = /<<=|>>=|[-+*/%&|^<>=!]=|&&|\|\||\+\+|--|<<|>>/y;
// Blanks after the backslash are invisible to the author, so they are forgiven.
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function isWordCode(code: number): boolean {
  // Letters beyond ASCII are no part of a name, but neither do they split a word into names.
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || isDigit(code) || code === 95 || isLetter(code);
}

function isLetter(code: number): boolean {
  return code >= 0xc0 && code !== 0xfeff;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isBlank(code: number): boolean {
  return code === 32 || code === 9 || code === 12 || code === 0xa0 || code === 0xfeff || code === 26;
}

function skip(text: string, from: number, limit: number, test: (code: number) => boolean): number {
  let at = from;
  while (at < limit && test(text.charCodeAt(at))) at++;
  return at;
}

function commentEnd(text: string, from: number, limit: number, dialect: Dialect): number {
  let at = from;
  while (at < limit && !isLineBreak(text[at]) && !(dialect.escaped && text.startsWith('\\n', at))) at++;
  return at;
}

/** Reads one token that holds no other: anything but a string, a docstring or a body. The end may pass `limit`. */
export function readLexeme(text: string, at: number, limit: number, dialect: Dialect): [type: TokenType, end: number] {
  const code = text.charCodeAt(at);
  const char = text[at];
  if (isBlank(code)) return ['space', skip(text, at, limit, isBlank)];
  if (isLineBreak(char)) return ['newline', text.startsWith('\r\n', at) ? at + 2 : at + 1];
  if (isDigit(code) || (char === '.' && isDigit(text.charCodeAt(at + 1)))) {
    return ['number', skip(text, endOf(NUMBER, text, at), limit, isWordCode)];
  }
  if (isWordCode(code)) {
    const end = skip(text, at, limit, isWordCode);
    return [end - at <= 8 && KEYWORDS.has(text.slice(at, end)) ? 'keyword' : 'name', end];
  }
  if (char === '#') return ['comment', commentEnd(text, at, limit, dialect)];
  if (char === '$' || char === '\\') return readEscape(text, at, limit, dialect);
  const conversion = char === '%' && dialect.format ? endOf(CONVERSION, text, at) : -1;
  if (conversion > 0) return ['argument', conversion];
  return ['punctuation', Math.max(at + 1, endOf(OPERATOR, text, at))];
}

function readEscape(text: string, at: number, limit: number, dialect: Dialect): [type: TokenType, end: number] {
  const argument = endOf(ARGUMENT, text, at);
  if (argument > 0) return ['argument', argument];
  if (text[at] === '$') return ['punctuation', at + 1];
  const continuation = endOf(CONTINUATION, text, at);
  if (continuation > 0) return ['space', continuation];
  const next = text[at + 1];
  if (dialect.escaped && next === 'n') return ['newline', at + 2];
  if (dialect.escaped && next === 't') return ['space', at + 2];
  const run = skip(text, at, limit, (code) => code === 92);
  return ['punctuation', Math.max(run, at + 2)];
}
