import type { TableRow } from 'mdast';
import { NODE_COST } from '../limits.js';
import type { Block } from '../nodes.js';
import { type CsvDialect, splitCsv, TAB_STAND_IN } from '../tables/csv.js';
import { createCell, parseTable } from '../tables/nodes.js';
import { type Builtin, type BuiltinDirective, COMMON_OPTIONS, integerOption, withCaption } from './builtin.js';
import { readFile } from './include.js';
import { decodeCharacter } from './substitutions.js';

const TABLE_OPTIONS = [...COMMON_OPTIONS, 'align', 'width', 'widths'];
const DATA_OPTIONS = [...TABLE_OPTIONS, 'header-rows', 'stub-columns'];

const table: Builtin = {
  argument: 'optional',
  content: 'required',
  options: TABLE_OPTIONS,
  run: ({ argument, content }) => withCaption(argument, content.blocks()),
};

const listTable: Builtin = {
  argument: 'optional',
  content: 'required',
  options: DATA_OPTIONS,
  run(directive) {
    const malformed = (): Block[] =>
      directive.reject('A list table is one list of rows, each holding one list of cells. Check the indents.');
    const [list, ...others] = directive.content.blocks();
    if (list?.type !== 'list' || others.length > 0) return malformed();
    const rows: TableRow[] = [];
    for (const { children, position } of list.children) {
      const [cells] = children;
      if (cells?.type !== 'list' || children.length > 1) return malformed();
      const row = cells.children.map((cell) => createCell(cell.children, cell.position));
      rows.push({ type: 'tableRow', children: row, position });
    }
    return completeTable(directive, rows, 0);
  },
};

const csvTable: Builtin = {
  argument: 'optional',
  content: 'optional',
  options: [...DATA_OPTIONS, 'delim', 'encoding', 'escape', 'file', 'header', 'keepspace', 'quote', 'url'],
  run(directive) {
    const { options, option, content, cursor, position, reject } = directive;
    const path = options.get('file');
    if (options.has('url')) return reject('Nothing is fetched from a URL. Save the data, and name it with ":file:".');
    if (Boolean(path) === Boolean(content.text)) return reject('Give the data either as content or with ":file:".');
    const dialect = dialectOf(options);
    if (!dialect) return reject('":delim:", ":quote:" and ":escape:" each take one character. Correct the option.');
    const text = path ? readFile(directive, path) : '';
    if (text === undefined) return directive.asWritten();
    const tabbed = dialect.delimiter === TAB_STAND_IN;
    const lines = path ? directive.excerpt(tabbed ? text.replaceAll('\t', TAB_STAND_IN) : text).lines : content.lines;

    const header = splitCsv(option('header').lines, tabbed ? { ...dialect, delimiter: ',' } : dialect);
    const body = splitCsv(lines, dialect);
    if (!header || !body) return reject('A quoted value is never closed. Close it, and double any quote inside it.');
    if (header.length + body.length === 0) return reject('The file holds no data. Check the path.');
    const { children } = parseTable(cursor, { rows: header.concat(body), headerRows: 0 }, position);
    return completeTable(directive, children, header.length);
  },
};

function dialectOf(options: ReadonlyMap<string, string>): CsvDialect | undefined {
  const characterOf = (code: string): string | undefined => {
    const character = code === 'tab' ? '\t' : code === 'space' ? ' ' : decodeCharacter(code);
    return character?.length === 1 ? character.replace('\t', TAB_STAND_IN) : undefined;
  };
  const delimiter = characterOf(options.get('delim') ?? ',');
  const quote = characterOf(options.get('quote') ?? '"');
  const escaper = characterOf(options.get('escape') ?? '');
  if (!delimiter || !quote || (options.has('escape') && !escaper)) return undefined;
  return { delimiter, quote, escape: escaper, keepSpace: options.has('keepspace') };
}

/** Fills short rows with empty cells, and adds the header and the title. */
function completeTable(directive: BuiltinDirective, rows: TableRow[], givenHeaderRows: number): Block[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.children.length), 0);
  const missing = rows.reduce((sum, row) => sum + width - row.children.length, 0);
  if (!directive.doc.mayGrow(missing * NODE_COST))
    return directive.reject('Too many cells are missing. Even up the rows.');
  for (const row of rows) while (row.children.length < width) row.children.push(createCell([], row.position));
  const headerRows = Math.min(rows.length, givenHeaderRows + Math.max(0, integerOption(directive, 'header-rows') ?? 0));
  return withCaption(directive.argument, [{ type: 'table', data: { headerRows }, children: rows }]);
}

export const tableDirectives: [string, Builtin][] = [
  ['table', table],
  ['list-table', listTable],
  ['csv-table', csvTable],
];
