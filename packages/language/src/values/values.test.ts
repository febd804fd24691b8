import { expect, it } from 'vitest';
import { applyBinary, applyUnary } from './operators.js';
import { isTrue, toNumber, toText, type Value } from './values.js';

it('converts text to a number', () => {
  const texts = ['020', '0x10', '-0X1f', '08', '010.5', ' 4. ', '.5', '4e-2', '3mm', 'abc', ''];
  expect(texts.map(toNumber)).toEqual([16, 16, -31, 8, 10.5, 4, 0.5, 0.04, 3, 0, 0]);
});

it('converts a number to text, and leaves a string unchanged', () => {
  const values = [123456789, 0.1 + 0.2, -1.5, 1e-5, 1e20, -0, -Infinity, '010'];
  expect(values.map(toText)).toEqual(['123456789', '0.3', '-1.5', '1e-05', '1e+20', '0', '-inf', '010']);
});

it('takes only zero and the empty string as false', () => {
  expect([0, '', '0', '0.0', '0x0'].filter(isTrue)).toEqual([]);
  expect([-1, '1', '0abc', 'no', ' '].every(isTrue)).toBe(true);
});

it.each<[Value, string, Value, Value | null]>([
  ['0x10', '+', '010', 24],
  [7, '/', 2, 3.5],
  [1, '/', 0, null],
  [-7.9, '%', 2.9, -1],
  [1, '%', 0.5, null],
  [1, '<<', 40, 2 ** 40],
  [1, '<<', 1e15, 0],
  [2 ** 40 + 1.5, '&', -1, 2 ** 40 + 1],
  ['3.0', '==', 3, 1],
  ['abc', '==', 0, 0],
  ['10', '<', '9', 1],
  ['10', '<', 9, 0],
  ['a', '&&', 5, 1],
  ['k', 'in', 0, null],
])('computes %j %s %j', (left, operator, right, result) => {
  expect(applyBinary(operator, left, right)).toBe(result);
});

it('applies the unary operators', () => {
  expect(['!', '~', '-', '+'].map((operator) => applyUnary(operator, '0'))).toEqual([1, 2 ** 52 - 1, 0, 0]);
});
