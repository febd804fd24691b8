import type { List, ListItem } from 'mdast';
import { type Line, sliceLine } from '../lines.js';
import type { BlockReader, Cursor } from './cursor.js';
import { type Enumerator, parseEnumerator, parseSuccessor } from './enumerator.js';

const BULLET = /^[-+*•‣⁃](?: +|$)/;

export const readBulletList: BlockReader = (cursor, first) => {
  if (!BULLET.test(first.text)) return undefined;
  const nextItem = (line: Line): { line: Line; length: number } | undefined => {
    const marker = line.text[0] === first.text[0] ? BULLET.exec(line.text) : null;
    return marker ? { line, length: marker[0].length } : undefined;
  };
  const items: ListItem[] = [];
  for (let item = nextItem(first); item; item = cursor.advanceTo(nextItem)) {
    items.push(readItem(cursor, item.line, item.length));
  }
  return [finishList(cursor, first, items, false)];
};

export const readEnumeratedList: BlockReader = (cursor, first) => {
  const start = parseEnumerator(first.text);
  if (!start || !startsItem(start, cursor.peek(1))) return undefined;
  const items: ListItem[] = [];
  let item: { line: Line; enumerator: Enumerator } | undefined = { line: first, enumerator: start };
  while (item) {
    const previous: Enumerator = item.enumerator;
    items.push(readItem(cursor, item.line, previous.length));
    item = cursor.advanceTo((line, index) => {
      const enumerator = parseSuccessor(line.text, previous);
      return enumerator && startsItem(enumerator, cursor.lines[index + 1]) ? { line, enumerator } : undefined;
    });
  }
  const list = finishList(cursor, first, items, true);
  list.start = start.ordinal;
  if (start.numbering !== '1' && start.numbering !== '#') list.data = { numbering: start.numbering };
  return [list];
};

/** "A. Einstein was…" starts a paragraph, and the line below gives that away. */
function startsItem(enumerator: Enumerator, below: Line | undefined): boolean {
  return !below?.text || below.indent > 0 || parseSuccessor(below.text, enumerator) !== undefined;
}

function readItem(cursor: Cursor, line: Line, markerLength: number): ListItem {
  // Text after the marker fixes the item's indent. Without any, the lines below do.
  const lines =
    markerLength === line.text.length
      ? cursor.takeHanging(markerLength)
      : cursor
          .take(1)
          .concat(cursor.takeIndented(markerLength))
          .map((taken) => sliceLine(taken, markerLength));
  const children = cursor.blocks(lines);
  const spread = children.filter((child) => child.type !== 'list' && child.type !== 'anchor').length > 1;
  return { type: 'listItem', spread, children, position: cursor.spanFrom(line) };
}

function finishList(cursor: Cursor, first: Line, children: ListItem[], ordered: boolean): List {
  cursor.expectBlankLine('list');
  const spread = children.some((item) => item.spread);
  return { type: 'list', ordered, spread, children, position: cursor.spanFrom(first) };
}
