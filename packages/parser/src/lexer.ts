import { toToken } from './lexemes.js';
import type { Source } from './source.js';
import type { Token, TokenType } from './types.js';

/** A text, and the tokens that have been read from it. */
export interface Lexer extends Source {
  /** The tokens that carry meaning, and the comments. */
  code: Token[];
  comments: Token[];
  /** Both of those and the spaces, where they are asked for. */
  all: Token[] | null;
  isFull: boolean;
}

export function keep(lexer: Lexer, token: Token): Token {
  const { type } = token;
  if (type === 'comment' || type === 'docstring') lexer.comments.push(token);
  else if (type !== 'space') lexer.code.push(token);
  lexer.all?.push(token);
  return token;
}

export function emit(lexer: Lexer, type: TokenType, start: number, end: number): Token {
  return keep(lexer, toToken(lexer.text, type, start, end));
}
