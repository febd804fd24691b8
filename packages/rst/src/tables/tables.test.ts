import { expect, test } from 'vitest';
import { read } from '../../test/outline.js';

const lines = (...rows: string[]): string => rows.join('\n');
const row = (...cells: string[]): string =>
  `tableRow(${cells.map((cell) => (cell.startsWith('tableCell') ? cell : `tableCell("${cell}")`)).join(', ')})`;

test('a grid table with a header, spans and blocks in a cell', () => {
  const text = lines(
    '+-----------+',
    '| motors    |',
    '+=====+=====+',
    '| - a | th  |',
    '|     +-----+',
    '|     | chi |',
    '+-----+-----+',
  );
  const list = 'tableCell[1x2](cellBlocks(list(listItem(paragraph("a")))))';
  expect(read(text)).toBe(`table[1](${row('tableCell[2x1]("motors")')}, ${row(list, 'th')}, ${row('chi')})`);
});

test('wide characters take two columns, and combining ones none', () => {
  const text = lines('+------+---+', '| 光束 | e\u0301 |', '+------+---+');
  expect(read(text)).toBe(`table(${row('光束', 'e\u0301')})`);
});

test('a simple table with a span, a continued row and a long last column', () => {
  const text = lines('===  ===', 'both', '--------', 'a    b', '===  ===', 'th   the sample', '     angle', '===  ===');
  expect(read(text)).toBe(
    `table[2](${row('tableCell[2x1]("both")')}, ${row('a', 'b')}, ${row('th', 'the sample\\nangle')})`,
  );
});

test.each([
  ['a ragged grid', lines('+---+', '| a  |', '+---+')],
  ['an open grid', lines('+---+---+', '| a | b |')],
  ['a lone border', '+---+'],
  ['text between columns', lines('==  ==', 'abc de', '==  ==')],
  ['no bottom border', lines('==  ==', 'a   b')],
])('%s is shown as written', (_, text) => {
  expect(read(text)).toBe(`code(${JSON.stringify(text)}) !rst-bad-table@1`);
});

test('a list table with a title', () => {
  expect(read('.. list-table:: Slits\n   :header-rows: 1\n\n   * - a\n     - b\n   * - c')).toBe(
    `container[figure](caption("Slits"), table[1](${row('a', 'b')}, ${row('c', 'tableCell')}))`,
  );
});

test('a CSV table with quotes', () => {
  expect(read('.. csv-table::\n   :header: a, b\n\n   "x, ""y""", "two\n   lines"')).toBe(
    `table[1](${row('a', 'b')}, ${row('x, \\"y\\"', 'two\\nlines')})`,
  );
  expect(read('.. csv-table::\n\n   "open')).toMatch(/^code\(.*open.*!rst-bad-directive@1$/);
});

test('a tab-separated file', () => {
  const text = '.. csv-table::\n   :file: a.tsv\n   :delim: tab';
  expect(read(text, { readFile: () => 'a b\tc\n' })).toBe(`table(${row('a b', 'c')})`);
  expect(read(text)).toContain('!rst-file-refused@1');
});
