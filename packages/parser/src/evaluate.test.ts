import { expect, it } from 'vitest';
import { evaluate } from './evaluate.js';
import { parseMacroFile, parseStatements } from './parse.js';
import { textOf } from './text-of.js';
import type * as Syntax from './tree/nodes.js';

function expression(source: string): Syntax.Node {
  const [statement] = parseStatements(`x = ${source}`);
  if (statement?.type !== 'expressionStatement' || statement.expression.type !== 'assignment') throw new Error(source);
  return statement.expression.value;
}

it.each([
  ['010 + 0x10', 24],
  ['"bl7:ch" 0x10', 'bl7:ch16'],
  ['-(1 + 2) * 2', -6],
  ['1 < 2 ? "a" : y', 'a'],
  ['y && 0', 0],
  ['y || "on"', 1],
  ['y && 1', null],
  ['1 / 0', null],
  ['10mr', null],
  ['"$1"', null],
])('evaluates %s', (source, value) => {
  expect(evaluate(expression(source))).toBe(value);
});

it('asks the resolver for what is not constant', () => {
  expect(evaluate(expression('y % 2 == 1'), ({ type }) => (type === 'name' ? 3 : undefined))).toBe(1);
});

it('gives up on a very long chain of operators', () => {
  expect(evaluate(expression(`1${' + 1'.repeat(50_000)}`))).toBeNull();
});

it.each([
  ['"ch" 010 y', 'ch8<name>'],
  ['sprintf("%s:m%02d %.1f%%", y, 0x3, 1 / 4)', '<name>:m03 0.2%'],
  ['sprintf("%d %5.2f %s", y, y)', '<name> <%5.2f> <%s>'],
  ['sprintf("%*s|", 3, "a")', '  a|'],
])('builds the text of %s', (source, text) => {
  const parts = textOf(expression(source), {
    resolve: () => null,
    unknown: ({ type }) => [[type]],
    unformatted: (conversion) => [[conversion.text]],
  });
  expect(parts.map((part) => (typeof part === 'string' ? part : `<${part}>`)).join('')).toBe(text);
});

it("converts a number in a cdef's key, and keeps its flags as written", () => {
  const [call] = parseMacroFile('cdef("a", "b", 010, 0x20)').chainCalls;
  expect([call?.key?.literal, call?.flags?.literal]).toEqual(['8', '0x20']);
});
