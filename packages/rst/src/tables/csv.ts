import { createLine, type Line, type Lines } from '../lines.js';
import type { CellSource } from './nodes.js';

/** Tabs are expanded as lines are read, so in tab-separated data they must first give way to this. */
export const TAB_STAND_IN = '\x1f';

export interface CsvDialect {
  delimiter: string;
  quote: string;
  /** Without one, a quote inside quotes is doubled. */
  escape: string | undefined;
  keepSpace: boolean;
}

/** Splits comma-separated values into cells that keep their places. Undefined if a quote is never closed. */
export function splitCsv(lines: Lines, dialect: CsvDialect): CellSource[][] | undefined {
  const rows: CellSource[][] = [];
  let row: CellSource[] = [];
  let cell: Line[] = [];
  let quoted = false;
  for (const line of lines) {
    const { text } = line;
    if (!text && !quoted) continue;
    let value = '';
    let start = 0;
    let fresh: boolean = !quoted;
    const endLine = (): void => {
      cell.push(createLine(value.replaceAll(TAB_STAND_IN, ' '), line.origin, line.offset + start));
      value = '';
    };
    const endCell = (): void => {
      endLine();
      row.push({ lines: cell });
      cell = [];
    };
    for (let index = 0; index < text.length; index++) {
      const character = text.charAt(index);
      if (fresh && character === ' ' && !dialect.keepSpace) {
        start = index + 1;
        continue;
      }
      const atStart = fresh;
      fresh = false;
      if (character === dialect.escape) {
        value += text.charAt(++index);
      } else if (character === dialect.quote && atStart) {
        quoted = true;
        start = index + 1;
      } else if (character === dialect.quote && quoted) {
        if (text[index + 1] === dialect.quote && !dialect.escape) value += text.charAt(++index);
        else quoted = false;
      } else if (character === dialect.delimiter && !quoted) {
        endCell();
        start = index + 1;
        fresh = true;
      } else {
        value += character;
      }
    }
    if (quoted) {
      endLine();
    } else {
      endCell();
      rows.push(row);
      row = [];
    }
  }
  return quoted ? undefined : rows;
}
