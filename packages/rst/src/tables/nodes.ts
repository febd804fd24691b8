import type { PhrasingContent, Table, TableCell, TableRow } from 'mdast';
import { type Cursor, preformatted } from '../blocks/cursor.js';
import type { Position } from '../handlers.js';
import { dedent, type Line, type Lines, spanOf } from '../lines.js';
import type { Block } from '../nodes.js';

/** A cell that has been found, but not yet parsed. */
export interface CellSource {
  lines: Lines;
  colSpan?: number;
  rowSpan?: number;
}

export interface TableSource {
  rows: CellSource[][];
  headerRows: number;
}

export function parseTable(cursor: Cursor, { rows, headerRows }: TableSource, position: Position): Table {
  const children = rows.map((row): TableRow => {
    const rowPosition = spanOfRow(row) ?? position;
    const cells = row.map(({ lines, colSpan = 1, rowSpan = 1 }) => {
      const cell = createCell(cursor.blocks(dedent(lines)), spanOf(lines) ?? rowPosition);
      if (colSpan > 1) cell.data = { colSpan };
      if (rowSpan > 1) cell.data = { ...cell.data, rowSpan };
      return cell;
    });
    return { type: 'tableRow', children: cells, position: rowPosition };
  });
  return { type: 'table', data: { headerRows }, children, position };
}

/** Cells lie side by side, so the first to start and the last to end may be any of them. */
function spanOfRow(row: CellSource[]): Position | undefined {
  let result: Position | undefined;
  for (const { lines } of row) {
    const span = spanOf(lines);
    if (!span) continue;
    result ??= span;
    if (span.start.line < result.start.line) result.start = span.start;
    if (span.end.line >= result.end.line) result.end = span.end;
  }
  return result;
}

export function createCell(blocks: Block[], position: TableCell['position']): TableCell {
  const [first] = blocks;
  let children: PhrasingContent[] = [];
  if (blocks.length === 1 && first?.type === 'paragraph') children = first.children;
  else if (first) children = [{ type: 'cellBlocks', children: blocks, position }];
  return { type: 'tableCell', children, position };
}

/** Gives the table that has just been taken, or its source and a warning if `source` says what is wrong with it. */
export function finishTable(cursor: Cursor, top: Line, lines: Lines, source: TableSource | string): Block[] {
  if (typeof source === 'string') {
    cursor.warn('rst-bad-table', top, `This table is shown as written. ${source}`);
    return [preformatted(lines)];
  }
  cursor.expectBlankLine('table');
  return [parseTable(cursor, source, cursor.spanFrom(top))];
}
