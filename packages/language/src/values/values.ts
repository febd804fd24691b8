// SPEC's values, and the conversions between them.
import { general } from './numbers.js';
import { UNCONFIRMED } from './unconfirmed.js';

export type Value = number | string;

const LEADING_NUMBER = /^\s*([-+]?)(0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*/i;

/** Whether the value is a number, or a string that holds a number and nothing else. */
export function isNumeric(value: Value): boolean {
  return typeof value === 'number' || LEADING_NUMBER.exec(value)?.[0] === value;
}

/** Converts a string or the text of a number literal: `0x10` is hexadecimal, `020` is octal, and other text is 0. */
export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  const [matched, sign, digits] = LEADING_NUMBER.exec(value) ?? [];
  if (!digits || (matched !== value && !UNCONFIRMED.readsLeadingNumber)) return 0;
  const size = /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return sign === '-' ? -size : size;
}

/** The text of a value when it is printed, joined to another, or used as an array's key. */
export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (Number.isNaN(value)) return 'nan';
  const size = Math.abs(value);
  if (Number.isInteger(size) && size < 10 ** UNCONFIRMED.digits) return String(value);
  return `${value < 0 ? '-' : ''}${size === Infinity ? 'inf' : general(size, UNCONFIRMED.digits)}`;
}

/** Drops the fraction. Infinity and NaN give 0. */
export function toInteger(value: Value): bigint {
  const number = toNumber(value);
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : 0n;
}

/** False are 0, the empty string, and a string that is only a zero, such as `"0.0"`. */
export function isTrue(value: Value): boolean {
  return isNumeric(value) ? toNumber(value) !== 0 : value !== '';
}
