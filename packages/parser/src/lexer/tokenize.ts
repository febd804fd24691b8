import { type Fault, SYNTAX_LEVELS } from '../faults.js';
import { MAX_NESTING, MAX_TOKENS, tooDeepAt } from '../limits.js';
import { indentAt } from '../lines.js';
import type { Token } from '../tokens.js';
import { findBraceBodyEnd, findQuotedBodyEnd, findStringBodyEnd, type OpenBody } from './body-end.js';
import { BACKSLASH, BLANK, classAt, QUOTE, skipWhile } from './characters.js';
import { advance, type CodeExpression, holdsCode, startCall, startRdef } from './code-strings.js';
import { findDocstringEnd } from './docstring-end.js';
import { readHead } from './head.js';
import { type Region, readLexeme } from './lexemes.js';
import type { Ending } from './source.js';
import { allTokens, emit, keep, type Lexer } from './state.js';
import { startsStatement } from './statement-start.js';
import { findStringEnd } from './string-end.js';

const DELIMITER = /\\{1,15}['"]/y;

/** Splits SPEC text into tokens that cover it exactly once. Macro bodies and the code in strings are split too. */
export function tokenize(text: string): { tokens: Token[]; faults: Fault[] } {
  const lexer = lex(text);
  const faults = lexer.faults.map((fault) => ({ ...fault, severity: SYNTAX_LEVELS[fault.id] }));
  return { tokens: allTokens(lexer), faults };
}

export function lex(text: string): Lexer {
  const nextTripleQuote = { from: 0, at: -1 };
  const lexer: Lexer = { text, code: [], comments: [], isFull: false, faults: [], lookedAheadTo: 0, nextTripleQuote };
  lexRegion(lexer, { start: 0, end: text.length, nesting: 0, escaped: false, format: false });
  return lexer;
}

function lexRegion(lexer: Lexer, region: Region): void {
  const { text, code, comments } = lexer;
  let previous: Token | undefined;
  let body: OpenBody | null = null;
  let expression: CodeExpression | null = null;
  let at = region.start;
  while (at < region.end && code.length + comments.length < MAX_TOKENS) {
    const classes = classAt(text, at);
    if (classes & BLANK) {
      at = skipWhile(text, at, region.end, BLANK);
      continue;
    }
    let token: Token;
    if (at === body?.start) token = lexBody(lexer, region, body);
    else if (classes & (QUOTE | BACKSLASH)) {
      const faultCount = lexer.faults.length;
      const isCode = expression !== null && holdsCode(expression, previous);
      token = lexQuoted(lexer, region, at, isCode);
      // What `eval` is given is most often put together from pieces, and none of them need be whole.
      if (isCode && expression?.runsAtOnce && token.text !== '' && !lexer.isFull) lexer.faults.length = faultCount;
    } else token = keep(lexer, readLexeme(text, at, region));
    at = token.end;
    if (token !== code[code.length - 1]) continue;
    if (expression !== null && !advance(expression, token, previous)) expression = null;
    if (token.type === 'name') expression = startCall(token.text) ?? expression;
    if (token.type === 'keyword' && (token.text === 'def' || token.text === 'rdef') && startsStatement(previous)) {
      body = findBodyStart(text, token, region);
      expression = token.text === 'rdef' ? startRdef() : null;
    }
    previous = token;
  }
  if (at < region.end) passOver(lexer, at, region.end);
}

function passOver(lexer: Lexer, start: number, end: number): void {
  const message = `The file has more than ${MAX_TOKENS} tokens, so it is not read from here on. Split it.`;
  if (!lexer.isFull) lexer.faults.push({ id: 'too-much-code', offset: start, message });
  lexer.isFull = true;
  emit(lexer, 'string', start, end);
}

function findBodyStart(text: string, keyword: Token, region: Region): OpenBody | null {
  const head = readHead(text, keyword.start);
  if (head?.bodyStart == null) return null;
  return {
    name: head.name,
    isRdef: keyword.text === 'rdef',
    headStart: keyword.start,
    start: head.bodyStart,
    indent: Math.max(0, indentAt(text, keyword.start)),
    limit: region.end,
  };
}

function delimiterAt(text: string, at: number, limit: number): string | null {
  const char = text[at];
  if (char === '"' || char === "'") return char;
  DELIMITER.lastIndex = at;
  const delimiter = DELIMITER.exec(text)?.[0];
  return delimiter && delimiter.length % 2 === 0 && at + delimiter.length <= limit ? delimiter : null;
}

/** Reads what begins with a quote or a backslash. */
function lexQuoted(lexer: Lexer, region: Region, at: number, stringIsCode: boolean): Token {
  const delimiter = delimiterAt(lexer.text, at, region.end);
  if (delimiter === null) return keep(lexer, readLexeme(lexer.text, at, region));
  if (lexer.text.startsWith('"""', at) && at + 3 <= region.end) return lexDocstring(lexer, region, at);
  const ending = findStringEnd(lexer, at, delimiter, region.end);
  // A fragment of code may well open a string that the next fragment closes.
  if (ending.innerEnd === ending.end && delimiter.length === 1 && !region.format) {
    const message = `The string that this ${delimiter} opens is never closed. Close it, or remove the ${delimiter}.`;
    lexer.faults.push({ id: 'unclosed-string', offset: at, message });
  }
  if (!stringIsCode) return emit(lexer, 'string', at, ending.end);
  return lexInside(lexer, region, at, delimiter, ending, true);
}

function lexDocstring(lexer: Lexer, region: Region, at: number): Token {
  const { innerEnd, end } = findDocstringEnd(lexer, at, region.end);
  if (innerEnd === end) {
    const message = 'This """ comment is never closed. Add """ at its end.';
    lexer.faults.push({ id: 'unclosed-docstring', offset: at, message });
  }
  return emit(lexer, 'docstring', at, end);
}

function lexBody(lexer: Lexer, region: Region, body: OpenBody): Token {
  const delimiter = lexer.text[body.start] === '{' ? '{' : delimiterAt(lexer.text, body.start, region.end);
  if (delimiter === null) return keep(lexer, readLexeme(lexer.text, body.start, region));
  const ending = findBodyEnd(lexer, body, delimiter);
  const isJoined = body.isRdef && /^[ \t]*[\w"'(]/.test(lexer.text.slice(ending.end, ending.end + 20));
  return lexInside(lexer, region, body.start, delimiter, ending, isJoined);
}

function findBodyEnd(lexer: Lexer, body: OpenBody, delimiter: string): Ending {
  if (delimiter === '{') return findBraceBodyEnd(lexer, body);
  if (delimiter === "'") return findQuotedBodyEnd(lexer, body);
  return findStringBodyEnd(lexer, body, delimiter);
}

function lexInside(lexer: Lexer, outer: Region, at: number, delimiter: string, ending: Ending, format: boolean): Token {
  const start = at + delimiter.length;
  emit(lexer, 'open', at, start);
  if (outer.nesting < MAX_NESTING) {
    const escaped = outer.escaped || format || delimiter.endsWith('"');
    lexRegion(lexer, {
      start,
      end: ending.innerEnd,
      nesting: outer.nesting + 1,
      escaped,
      format: format || outer.format,
    });
  } else {
    lexer.faults.push(tooDeepAt(at));
    if (start < ending.innerEnd) emit(lexer, 'string', start, ending.innerEnd);
  }
  return emit(lexer, 'close', ending.innerEnd, ending.end);
}
