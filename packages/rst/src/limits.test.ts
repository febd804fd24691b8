import type { Nodes } from 'mdast';
import { expect, test } from 'vitest';
import { nodesOf } from '../test/outline.js';
import { parseRst } from './index.js';
import { MAX_DEPTH, MAX_DIAGNOSTICS, MAX_FILE_READS } from './limits.js';

// Nothing here is timed. At these sizes, work that grew quadratically would simply not finish.

const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

function depthOf(node: Nodes): number {
  return 'children' in node ? node.children.reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0) + 1 : 1;
}

const idsOf = (text: string): string[] => [...new Set(parseRst(text).diagnostics.map(({ id }) => id))];

test.each(['* ', '*a ', '**a ', '`a ', '``a ', '|a ', '_`a ', ':a:`b ', '[a', 'a-', 'a:', '@-', '*', '`', '|', '_'])(
  '200,000 of %j stay text',
  (piece) => {
    const text = `x ${piece.repeat(200_000)}x`;
    const { tree, diagnostics } = parseRst(text);
    expect(tree.children).toMatchObject([{ type: 'paragraph', children: [{ type: 'text', value: text }] }]);
    expect(diagnostics.length).toBeLessThanOrEqual(MAX_DIAGNOSTICS + 1);
  },
);

test.each([
  ['bullets', `${'- '.repeat(100_000)}end`],
  ['fields', `${':a: '.repeat(100_000)}end`],
  ['directives', `${'.. note:: '.repeat(50_000)}end`],
  ['indents', `${times(1500, (index) => `${' '.repeat(index)}a\n\n`)}${' '.repeat(1500)}end`],
])('deeply nested %s are cut off, with their text kept', (_, text) => {
  const { tree, diagnostics } = parseRst(text);
  expect(diagnostics.map(({ id }) => id)).toEqual(['rst-limit-exceeded']);
  expect(depthOf(tree)).toBeLessThan(4 * MAX_DEPTH);
  expect(nodesOf(tree).at(-1)).toMatchObject({ type: 'code', value: expect.stringMatching(/end$/) });
});

test('a line block nests only so deep', () => {
  const { tree } = parseRst(times(1500, (index) => `| ${' '.repeat(index)}a\n`));
  expect(depthOf(tree)).toBeLessThan(2 * MAX_DEPTH);
  expect(nodesOf(tree).filter(({ type }) => type === 'text')).toHaveLength(1500);
});

test.each([
  [
    'multiplying substitutions',
    `|s0|\n\n${times(30, (n) => `.. |s${n}| replace:: ${`|s${n + 1}| `.repeat(9)}\n`)}.. |s30| replace:: x`,
  ],
  ['chained substitutions', `|s0|\n\n${times(20_000, (n) => `.. |s${n}| replace:: |s${n + 1}|\n`)}`],
  ['a long URL used often', `${'a_ '.repeat(20_000)}\n\n.. _a: /${'x'.repeat(100_000)}`],
])('%s stop growing', (_, text) => {
  const { tree, diagnostics } = parseRst(text);
  expect(diagnostics.map(({ id }) => id)).toContain('rst-limit-exceeded');
  expect(JSON.stringify(tree).length).toBeLessThan(10_000_000);
});

test('a long chain of targets is followed', () => {
  const text = `${times(30_000, (n) => `t${n}_ `)}\n\n${times(30_000, (n) => `.. _t${n}: t${n + 1}_\n`)}.. _t30000: /x`;
  expect(nodesOf(parseRst(text).tree).filter(({ type }) => type === 'link')).toHaveLength(30_000);
});

test('a large table is read', () => {
  const border = `${'+---'.repeat(100)}+\n`;
  const { tree } = parseRst(border + `${'| a '.repeat(100)}|\n${border}`.repeat(500));
  expect(nodesOf(tree).filter(({ type }) => type === 'tableCell')).toHaveLength(50_000);
});

test('a table that would be nearly all filler is refused', () => {
  const border = '== '.repeat(10_000);
  expect(idsOf(`${border}\n${'a\n'.repeat(10_000)}${border}`)).toEqual(['rst-bad-table']);
  expect(idsOf(`.. csv-table::\n\n ${','.repeat(10_000)}\n${' a\n'.repeat(10_000)}`)).toEqual(['rst-bad-directive']);
});

test('a grid of false corners is given up on', () => {
  const inner = `|${'+'.repeat(998)}|\n`;
  expect(idsOf(`+-${'+'.repeat(996)}-+\n${inner.repeat(1000)}`)).toEqual(['rst-bad-table']);
});

test('includes that multiply stop', () => {
  let reads = 0;
  const readFile = (): string => `.. include:: a\n.. include:: b\n.. ${reads++}`;
  expect(parseRst('.. include:: a', { readFile }).diagnostics[0]?.id).toBe('rst-limit-exceeded');
  expect(reads).toBe(MAX_FILE_READS);
});
