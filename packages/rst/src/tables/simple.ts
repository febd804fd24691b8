import type { BlockReader, Cursor } from '../blocks/cursor.js';
import { NODE_COST } from '../limits.js';
import { type Line, type Lines, sliceLine } from '../lines.js';
import { toColumns } from '../width.js';
import { type CellSource, finishTable, type TableSource } from './nodes.js';

/** The columns under one run of `=` or `-`. */
interface Range {
  start: number;
  end: number;
}

const TOP_BORDER = /^=+ [ =]*=$/;
const BORDER = /^=[ =]*$/;
const SPAN_LINE = /^-[ -]*$/;

export const readSimpleTable: BlockReader = (cursor, top) => {
  if (!TOP_BORDER.test(top.text)) return undefined;
  const length = measure(cursor);
  if (length === undefined) {
    return finishTable(cursor, top, cursor.takeRun(), 'End it with a border like the top one, and a blank line.');
  }
  const lines = cursor.take(length);
  const columns = rangesOf(top);
  const fits = cursor.doc.mayGrow(length * columns.length * NODE_COST);
  const source = fits ? splitRows(lines.slice(1), columns) : 'It has too many cells. Split it up.';
  return finishTable(cursor, top, lines, source);
};

/** The table ends at a border with a blank line below, and at the latest at its third border. */
function measure(cursor: Cursor): number | undefined {
  let borders = 1;
  for (let ahead = 1, line = cursor.peek(1); line; line = cursor.peek(++ahead)) {
    if (BORDER.test(line.text) && (++borders === 3 || !cursor.peek(ahead + 1)?.text)) return ahead + 1;
  }
  return undefined;
}

function rangesOf(border: Line): Range[] {
  return Array.from(border.text.matchAll(/\S+/g), ({ 0: run, index }) => ({ start: index, end: index + run.length }));
}

/** A row starts where the first column has text. A border or a row of `-` ends it and gives its column spans. */
function splitRows(lines: Lines, columns: Range[]): TableSource | string {
  const firstColumnEnd = columns[0]?.end ?? 0;
  const groups: { lines: Line[]; underline?: Line }[] = [];
  let open: (typeof groups)[number] | undefined;
  let headerRows = 0;
  for (const line of lines) {
    if (BORDER.test(line.text) || SPAN_LINE.test(line.text)) {
      if (open) open.underline = line;
      else groups.push({ lines: [], underline: line });
      open = undefined;
      if (BORDER.test(line.text) && line !== lines.at(-1)) headerRows = groups.length;
    } else if (line.text && (!open || line.indent < firstColumnEnd)) {
      open = { lines: [line] };
      groups.push(open);
    } else {
      open?.lines.push(line);
    }
  }
  const rows: CellSource[][] = [];
  for (const group of groups) {
    const row = splitRow(group.lines, columns, group.underline);
    if (typeof row === 'string') return row;
    rows.push(row);
  }
  return { rows, headerRows };
}

function splitRow(lines: Lines, columns: Range[], underline: Line | undefined): CellSource[] | string {
  const ranges = underline ? rangesOf(underline) : columns;
  const spans = countSpans(ranges, columns);
  if (!spans) return `Align the marks on line ${underline?.origin.line} with the columns of the top border.`;
  const layout = lines.map((line) => ({ line, ...toColumns(line.text) }));
  const row: CellSource[] = [];
  for (const [index, { start, end }] of ranges.entries()) {
    // The last column has no right edge.
    const next = ranges[index + 1]?.start;
    const stray = next && layout.find(({ cells }) => cells.slice(end, next).trim());
    if (stray) return `Line ${stray.line.origin.line} has text between two columns. Move it, or widen the column.`;
    const cell = layout.map(({ line, indexOf }) => sliceLine(line, indexOf(start), next && indexOf(next)));
    row.push({ lines: cell, colSpan: spans[index] });
  }
  return row;
}

/** How many columns each range covers. Undefined unless the ranges start and end where columns do. */
function countSpans(ranges: Range[], columns: Range[]): number[] | undefined {
  const spans: number[] = [];
  let column = 0;
  for (const { start, end } of ranges) {
    const first = column;
    while (column < columns.length && (columns[column]?.end ?? 0) <= end) column++;
    const endsRight = columns[column - 1]?.end === end || column === columns.length;
    if (columns[first]?.start !== start || !endsRight) return undefined;
    spans.push(column - first);
  }
  return column === columns.length ? spans : undefined;
}
