import { UNCONFIRMED } from './unconfirmed.js';
import { isNumeric, isTrue, toInteger, toNumber, toText, type Value } from './values.js';

type Operator = (left: Value, right: Value) => Value | null;

/** The bit operators keep this many bits, so `~0` is positive. */
const BITS = 52;

function arithmetic(apply: (left: number, right: number) => number | null): Operator {
  return (left, right) => apply(toNumber(left), toNumber(right));
}

function bitwise(apply: (left: bigint, right: bigint) => bigint): Operator {
  const bitsOf = (value: Value): bigint => BigInt.asUintN(BITS, toInteger(value));
  return (left, right) => Number(BigInt.asUintN(BITS, apply(bitsOf(left), bitsOf(right))));
}

function comparison(holds: (left: Value, right: Value) => boolean): Operator {
  return (left, right) => {
    const numbers = [left, right].filter((value) => typeof value === 'number').length;
    const isMixed = numbers === 1 && UNCONFIRMED.comparesNumericStrings && isNumeric(left) && isNumeric(right);
    const convert = numbers === 2 || isMixed ? toNumber : toText;
    return Number(holds(convert(left), convert(right)));
  };
}

const BINARY: Partial<Record<string, Operator>> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => (b === 0 ? null : a / b)),
  '%': (a, b) => (toInteger(b) === 0n ? null : Number(toInteger(a) % toInteger(b))),
  '&': bitwise((a, b) => a & b),
  '|': bitwise((a, b) => a | b),
  '^': bitwise((a, b) => a ^ b),
  '<<': bitwise((a, b) => (b < BITS ? a << b : 0n)),
  '>>': bitwise((a, b) => (b < BITS ? a >> b : 0n)),
  '==': comparison((a, b) => a === b),
  '!=': comparison((a, b) => a !== b),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '&&': (a, b) => Number(isTrue(a) && isTrue(b)),
  '||': (a, b) => Number(isTrue(a) || isTrue(b)),
};

/** Returns null for a division by zero, which is an error in SPEC, and for `in`, which needs an array. */
export function applyBinary(operator: string, left: Value, right: Value): Value | null {
  return BINARY[operator]?.(left, right) ?? null;
}

/** Applies `!`, `~`, `-` or `+`. */
export function applyUnary(operator: string, operand: Value): Value {
  if (operator === '!') return Number(!isTrue(operand));
  if (operator === '~') return Number(BigInt.asUintN(BITS, ~toInteger(operand)));
  return operator === '-' ? 0 - toNumber(operand) : toNumber(operand);
}
