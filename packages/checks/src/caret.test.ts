import { expect, test } from 'vitest';
import { displayWidth } from '#rst';
import { caretLines } from './caret.js';

const PLACE = { id: 'a', severity: 'info', file: 'a.mac', line: 7, message: '' } as const;

function mark(source: string, word: string): string[] {
  const column = source.indexOf(word) + 1;
  return caretLines({ ...PLACE, column, endLine: 7, endColumn: column + word.length }, source);
}

test.each([
  ['umv sxx 1', 'sxx', 'umv sxx 1', '    ^^^'],
  ['\tp\tsxx', 'sxx', '        p       sxx', '                ^^^'],
  ['p "試料", x', 'x', 'p "試料", x', '          ^'],
  ['p "試料", x', '試料', 'p "試料", x', '   ^^^^'],
  ['p "e\u0301😀", x', 'x', 'p "e\u0301😀", x', '         ^'],
  ['p "\x1b[2J\u202e\u200b", x', 'x', 'p "\\x1b[2J\\u202e\\u200b", x', `${' '.repeat(25)}^`],
])('%j with %j marked', (source, word, shown, carets) => {
  expect(mark(source, word)).toEqual([`     7 | ${shown}`, `       | ${carets}`]);
});

test.each([0, 105, 500, 1_000_000])('a long line is cut around a range that begins after %i characters', (count) => {
  const [source = '', carets = ''] = mark(`${'試'.repeat(count)}sxx${'b'.repeat(5000)}`, 'sxx');
  expect(displayWidth(source)).toBeLessThanOrEqual(120);
  expect(source).toMatch(count > 0 ? /\| …試+sxxb+…$/ : /\| sxxb+…$/);
  expect(carets.slice(displayWidth(source.slice(0, source.indexOf('sxx'))))).toBe('^^^');
});

test('a range of several lines is marked to the end of its first, an empty one by one caret, and none not at all', () => {
  expect(caretLines({ ...PLACE, column: 3, endLine: 9, endColumn: 2 }, 'p f(a,')[1]).toBe('       |   ^^^^');
  expect(caretLines({ ...PLACE, column: 4, endLine: 7, endColumn: 4 }, 'p (')[1]).toBe('       |    ^');
  expect(caretLines({ ...PLACE, column: 1 }, 'p')).toEqual([]);
});
