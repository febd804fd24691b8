import type { Nodes, PhrasingContent, Table, TableCell } from 'mdast';
import type { Block } from '#rst';
import { inlineCode, joined, table, text } from './build.js';

const MAX_SPAN = 100;

/** Blocks as one run of text, for a place that can hold no more. */
export function flatten(blocks: Nodes[]): PhrasingContent[] {
  const runs = blocks.map((node): PhrasingContent[] => {
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') return node.children;
    if (node.type === 'code') return [inlineCode(node.value.replace(/\s+/g, ' ').trim())];
    if (node.type === 'listItem') return [text('• '), ...flatten(node.children)];
    return 'children' in node ? flatten(node.children) : [];
  });
  return joined(
    runs.filter((run) => run.length > 0),
    ' ',
  );
}

/** A GFM table has exactly one header row, which may be blank, and no spanning cells. */
export function lowerTable(node: Table, lowerCell: (cell: TableCell) => PhrasingContent[]): Block[] {
  const grid: PhrasingContent[][][] = node.children.map(() => []);
  for (const [top, row] of node.children.entries()) {
    let left = 0;
    for (const cell of row.children) {
      while (grid[top]?.[left]) left++;
      const { rowSpan = 1, colSpan = 1 } = cell.data ?? {};
      for (const [down, covered] of grid.slice(top, top + Math.min(rowSpan, MAX_SPAN)).entries()) {
        for (let across = 0; across < Math.min(colSpan, MAX_SPAN); across++)
          covered[left + across] = down + across === 0 ? lowerCell(cell) : [];
      }
    }
  }
  const length = grid.reduce((most, row) => Math.max(most, row.length), 0);
  const rows = grid.map((row) => Array.from({ length }, (_, column) => row[column] ?? []));
  const hasHeader = (node.data?.headerRows ?? 1) > 0 && rows.length > 1;
  const head = (hasHeader && rows.shift()) || Array.from({ length }, () => []);
  return table(head, rows).map((made) => ({ ...made, align: node.align }));
}
