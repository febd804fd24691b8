import type { Token } from './types.js';

/** Follows an `rdef` statement or a `cdef` call, to tell which of its strings hold code. */
export interface CodeExpression {
  command: 'rdef' | 'cdef';
  /** For each bracket that is open, whether a string directly inside it is code. */
  brackets: boolean[];
  argument: number;
}

export function startExpression(command: 'rdef' | 'cdef'): CodeExpression {
  return { command, brackets: [], argument: 0 };
}

export function holdsCode(expression: CodeExpression, previous: Token | undefined): boolean {
  if (previous?.text === '==' || previous?.text === '!=') return false;
  return expression.brackets.at(-1) ?? expression.command === 'rdef';
}

/** Takes in the next token; returns false once the expression is over. */
export function advance(expression: CodeExpression, token: Token, previous: Token | undefined): boolean {
  const { brackets, command } = expression;
  if (token.type === 'newline') return brackets.length > 0;
  if (token.type !== 'punctuation') return command === 'rdef' || brackets.length > 0;
  switch (token.text) {
    case '(': {
      const keepsText = previous?.type !== 'name' || previous.text === 'sprintf';
      brackets.push(keepsText && holdsCode(expression, undefined));
      return true;
    }
    case '[':
      brackets.push(false);
      return true;
    case ')':
    case ']':
      brackets.pop();
      return command === 'rdef' || brackets.length > 0;
    case ',':
      if (brackets.length > 0) {
        brackets[brackets.length - 1] = command === 'cdef' && brackets.length === 1 && ++expression.argument === 1;
      }
      return true;
    default:
      return !';{}'.includes(token.text);
  }
}
