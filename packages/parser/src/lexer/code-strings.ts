import { argumentsOf } from '#language';
import { argumentUse, isCodeUse } from '../builtin-arguments.js';
import type { Token } from '../tokens.js';

/** Follows an `rdef` statement, or a call of a built-in that takes code, to tell which of its strings hold code. */
export interface CodeExpression {
  /** The name of the built-in; null in an `rdef`. */
  callee: string | null;
  /** Whether the code is run where it stands, as by `eval`, and not stored. */
  runsAtOnce: boolean;
  /** For each bracket that is open, whether a string directly inside it is code. */
  brackets: boolean[];
  /** Which argument of the built-in is being read, counted from 1. */
  position: number;
}

export function startRdef(): CodeExpression {
  return { callee: null, runsAtOnce: false, brackets: [], position: 0 };
}

/** Null unless the name is that of a built-in which takes code. */
export function startCall(callee: string): CodeExpression | null {
  const use = argumentsOf(callee)?.first.find(isCodeUse);
  return use ? { callee, runsAtOnce: use !== 'stored-code', brackets: [], position: 0 } : null;
}

export function holdsCode(expression: CodeExpression, previous: Token | undefined): boolean {
  if (previous?.text === '==' || previous?.text === '!=') return false;
  return expression.brackets.at(-1) ?? expression.callee === null;
}

/** Takes in the next token; returns false once the expression is over. */
export function advance(expression: CodeExpression, token: Token, previous: Token | undefined): boolean {
  const { brackets, callee } = expression;
  if (token.type === 'newline') return brackets.length > 0;
  if (token.type !== 'punctuation') return callee === null || brackets.length > 0;
  switch (token.text) {
    case '(': {
      const keepsText = previous?.type !== 'name' || previous.text === 'sprintf';
      brackets.push(
        brackets.length === 0 && callee
          ? nextArgumentIsCode(expression)
          : keepsText && holdsCode(expression, undefined),
      );
      return true;
    }
    case '[':
      brackets.push(false);
      return true;
    case ')':
    case ']':
      brackets.pop();
      return callee === null || brackets.length > 0;
    case ',':
      if (brackets.length > 0) brackets[brackets.length - 1] = brackets.length === 1 && nextArgumentIsCode(expression);
      return true;
    default:
      return !';{}'.includes(token.text);
  }
}

function nextArgumentIsCode(expression: CodeExpression): boolean {
  return expression.callee !== null && isCodeUse(argumentUse(expression.callee, ++expression.position));
}
