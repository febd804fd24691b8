// Operators. One is read only if an expression follows it; any other is left to the statement or the brackets around.
import type { Token } from '../tokens.js';
import { advance, type Cursor, markOf, peek, peekSecond, trimmed } from './cursor.js';
import type { Expression } from './nodes.js';
import { isIdentifier, readOperand, readPrimary } from './operands.js';
import { ASSIGNMENTS, PRECEDENCE, PREFIXES, startsExpression, UPDATES } from './operators.js';
import { deeper, toError } from './recovery.js';

/** Reads nothing, and returns null, if no expression begins here. */
export function readExpression(cursor: Cursor): Expression | null {
  const token = peek(cursor);
  return startsExpression(token) ? deeper(cursor, token, readConcatenation) : null;
}

/** Whether the token ends an expression wherever it stands. */
function endsExpression(token: Token | undefined): boolean {
  const mark = markOf(token);
  return !token || token.type === 'newline' || mark === ',' || mark === ')' || mark === ']' || mark === ';';
}

/** If an expression follows the next token, moves past that token and returns the expression's first. */
function passOperator(cursor: Cursor): Token | null {
  const following = peekSecond(cursor);
  if (!startsExpression(following)) return null;
  advance(cursor);
  return following;
}

function readConcatenation(cursor: Cursor, token: Token): Expression {
  // Most expressions are one token, and need not pass through every level of precedence.
  if (token.type !== 'punctuation' && token.type !== 'open' && endsExpression(peekSecond(cursor)))
    return readPrimary(cursor, token);
  const first = readConditional(cursor, token);
  if (endsExpression(peek(cursor))) return first;
  const parts = [first];
  // A sign that is left here lacks its right side, and begins no further part.
  for (let next = peek(cursor); startsExpression(next) && !PRECEDENCE.has(markOf(next)); next = peek(cursor)) {
    parts.push(readConditional(cursor, next));
  }
  return parts.length === 1
    ? first
    : { type: 'concatenation', start: first.start, end: cursor.end, parts: trimmed(parts) };
}

function readConditional(cursor: Cursor, token: Token): Expression {
  const test = readBinary(cursor, token, 1);
  const mark = peek(cursor);
  const first = mark && markOf(mark) === '?' && passOperator(cursor);
  if (!first) return test;
  const consequent = deeper(cursor, first, readConcatenation);
  const second = markOf(peek(cursor)) === ':' && passOperator(cursor);
  if (!second) return toError('incomplete', mark, { start: test.start, end: cursor.end }, [test, consequent]);
  const alternate = deeper(cursor, second, readConditional);
  return { type: 'conditional', start: test.start, end: cursor.end, test, consequent, alternate };
}

function readBinary(cursor: Cursor, token: Token, leastPrecedence: number): Expression {
  let left = readUnary(cursor, token);
  for (;;) {
    const operator = markOf(peek(cursor));
    const precedence = PRECEDENCE.get(operator) ?? 0;
    const next = precedence >= leastPrecedence && passOperator(cursor);
    if (!next) return left;
    const right = deeper(cursor, next, () => readBinary(cursor, next, precedence + 1));
    left = { type: 'binary', start: left.start, end: cursor.end, operator, left, right };
  }
}

function readUnary(cursor: Cursor, token: Token): Expression {
  const { start } = token;
  const operator = markOf(token);
  const next = PREFIXES.has(operator) && passOperator(cursor);
  if (!next) return readChange(cursor, readOperand(cursor, token));
  const operand = deeper(cursor, next, readUnary);
  return UPDATES.has(operator)
    ? { type: 'update', start, end: cursor.end, operator, target: operand }
    : { type: 'unary', start, end: cursor.end, operator, operand };
}

/** Reads a `++` or an assignment after an operand. It binds to that operand alone, so `a && b = 1` sets `b`. */
function readChange(cursor: Cursor, target: Expression): Expression {
  const { type, start } = target;
  const operator = markOf(peek(cursor));
  const mayChange = isIdentifier(target) || type === 'subscript' || type === 'indirect' || type === 'group';
  if (mayChange && UPDATES.has(operator)) {
    advance(cursor);
    return { type: 'update', start, end: cursor.end, operator, target };
  }
  const next = mayChange && ASSIGNMENTS.has(operator) && passOperator(cursor);
  if (!next) return target;
  const value = deeper(cursor, next, readConcatenation);
  return { type: 'assignment', start, end: cursor.end, operator, target, value };
}
