import type { BlockReader } from '../blocks/cursor.js';
import { type Lines, sliceLine } from '../lines.js';
import { toColumns } from '../width.js';
import { type Box, findBoxes } from './grid-boxes.js';
import { type CellSource, finishTable, type TableSource } from './nodes.js';

const BORDER = /^\+-[-+]+-\+$/;
const HEADER_BORDER = /^\+=[=+]+=\+$/;

export const readGridTable: BlockReader = (cursor, top) => {
  if (!BORDER.test(top.text)) return undefined;
  const lines = cursor.takeRun((line) => /^[+|]/.test(line.text));
  return finishTable(cursor, top, lines, splitGrid(lines));
};

function splitGrid(lines: Lines): TableSource | string {
  const layout = lines.map((line) => ({ line, ...toColumns(line.text) }));
  const ragged = layout.find(({ cells }) => cells.length !== layout[0]?.cells.length);
  if (ragged) return `Make line ${ragged.line.origin.line} as wide as the top border.`;
  const headerEnd = lines.findIndex((line) => HEADER_BORDER.test(line.text));
  const boxes = findBoxes(layout.map(({ cells }, row) => (row === headerEnd ? cells.replaceAll('=', '-') : cells)));
  if (!boxes) return 'Close every cell with "-" and "|", put "+" at its corners, and use "=" on one border at most.';

  const rowAt = rank(boxes.flatMap((box) => [box.top, box.bottom]));
  const columnAt = rank(boxes.flatMap((box) => [box.left, box.right]));
  const cellOf = ({ top, left, bottom, right }: Box): CellSource => ({
    lines: layout.slice(top + 1, bottom).map(({ line, indexOf }) => sliceLine(line, indexOf(left) + 1, indexOf(right))),
    colSpan: columnAt(right) - columnAt(left),
    rowSpan: rowAt(bottom) - rowAt(top),
  });
  const rows: CellSource[][] = Array.from({ length: rowAt(lines.length - 1) }, () => []);
  for (const box of boxes) rows[rowAt(box.top)]?.push(cellOf(box));
  return { rows, headerRows: rowAt(headerEnd) };
}

/** Numbers the distinct borders in order. What is no border counts as the first. */
function rank(borders: number[]): (border: number) => number {
  const ranks = new Map([...new Set(borders)].sort((a, b) => a - b).map((border, index) => [border, index]));
  return (border) => ranks.get(border) ?? 0;
}
