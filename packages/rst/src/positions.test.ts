import { expect, test } from 'vitest';
import { nodesOf, read } from '../test/outline.js';
import { parseRst, type RstOptions } from './index.js';

function places(text: string, type: string, options?: RstOptions): string[] {
  return nodesOf(parseRst(text, options).tree)
    .filter((node) => node.type === type)
    .map(({ position: at }) => `${at?.start.line}:${at?.start.column}-${at?.end.line}:${at?.end.column}`);
}

test.each([
  ['a paragraph', 'a\nb *c\nd* e', '2:3-3:3'],
  ['nested lists', '- a\n\n  1. b *c*', '3:8-3:11'],
  ['a field', ':x:   a\n  *c*', '2:3-2:6'],
  ['a directive', '.. note:: *c*', '1:11-1:14'],
  ['a line with tabs', 'a\n\tb\t*c*', '2:4-2:7'],
  ['a grid cell', '+---+-----+\n| a | *c* |\n+---+-----+', '2:7-2:10'],
  ['a simple cell', '==  ==\n光  *c*\n==  ==', '2:4-2:7'],
  ['a CSV cell', '.. csv-table::\n\n   a, "*c*"', '3:8-3:11'],
  ['a substitution', 'a |s|\n\n.. |s| replace:: *c*', '1:3-1:6'],
])('emphasis in %s', (_, text, expected) => expect(places(text, 'emphasis')).toEqual([expected]));

test('a block ends at its last character, not at the blank lines after it', () => {
  expect(places('- a\n\n- b\n  c\n\n\nd', 'list')).toEqual(['1:1-4:4']);
});

const docstring = { docstring: true, start: { line: 40, column: 8 } };

test('a docstring is trimmed with its tabs expanded', () => {
  expect(read(' Moves.\n\n\tRun::\n\n          mv\n\n        Done.\n  ', docstring)).toBe(
    'paragraph("Moves.") paragraph("Run:") code("mv") paragraph("Done.")',
  );
});

test('nodes and diagnostics of a docstring have their places in the file', () => {
  const text = ' *a*\n\n\tb *c* `d';
  expect(places(text, 'emphasis', docstring)).toEqual(['40:9-40:12', '42:4-42:7']);
  expect(parseRst(text, docstring).diagnostics).toMatchObject([{ severity: 'warning', line: 42, column: 8 }]);
});
