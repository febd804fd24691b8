import type { PhrasingContent } from 'mdast';
import { parseInline } from '../inline/parse.js';
import { dedent, type Line, type Lines, sliceLine, spanBetween, spanOf } from '../lines.js';
import type { DefinitionItem, DefinitionList } from '../nodes.js';
import type { BlockReader, Cursor } from './cursor.js';
import { fieldMarkerLength, optionMarkerLength } from './markers.js';

/**
 * Reads one term and its definition. Whether the next line is a term too depends on every other reader's declining
 * it, so each item joins the list before it.
 */
export const readDefinition: BlockReader = (cursor, line) => {
  if (!cursor.peek(1)?.indent) return undefined;
  const open = cursor.definitions?.next === cursor.index ? cursor.definitions.list : undefined;
  const list: DefinitionList = open ?? { type: 'definitionList', kind: 'definition', children: [] };
  cursor.take(1);
  list.children.push(createItem(cursor, line, line, parseInline(cursor.doc, [line]), dedent(cursor.takeIndented())));
  const { start, end } = cursor.spanFrom(line);
  list.position = { start: list.position?.start ?? start, end };
  if (!cursor.peek(1)?.indent) cursor.expectBlankLine('definition');
  cursor.advanceTo((next) => next);
  cursor.definitions = { list, next: cursor.index };
  return open ? [] : [list];
};

export const readFieldList: BlockReader = (cursor, first) =>
  readMarkedList(cursor, first, 'field', fieldMarkerLength, (line, length) => {
    const name = sliceLine(line, 1, length - 1);
    return createItem(cursor, line, name, parseInline(cursor.doc, [name]), cursor.takeHanging(length));
  });

export const readOptionList: BlockReader = (cursor, first) => {
  const markerLength = (text: string, index: number): number => {
    const length = optionMarkerLength(text);
    if (length < text.length) return length;
    // Options with no description are just text.
    let below = index + 1;
    while (cursor.lines[below]?.text === '') below++;
    return cursor.lines[below]?.indent ? length : 0;
  };
  return readMarkedList(cursor, first, 'option', markerLength, (line, length) => {
    const options = sliceLine(line, 0, length);
    const term: PhrasingContent = { type: 'inlineCode', value: options.text, position: spanBetween(options, options) };
    return createItem(cursor, line, options, [term], cursor.takeHanging(length));
  });
};

function readMarkedList(
  cursor: Cursor,
  first: Line,
  kind: 'field' | 'option',
  markerLength: (text: string, index: number) => number,
  readItem: (line: Line, length: number) => DefinitionItem,
): DefinitionList[] | undefined {
  const nextItem = (line: Line, index: number): { line: Line; length: number } | undefined => {
    const length = markerLength(line.text, index);
    return length > 0 ? { line, length } : undefined;
  };
  const children: DefinitionItem[] = [];
  for (let item = nextItem(first, cursor.index); item; item = cursor.advanceTo(nextItem)) {
    children.push(readItem(item.line, item.length));
  }
  if (children.length === 0) return undefined;
  cursor.expectBlankLine(`${kind} list`);
  return [{ type: 'definitionList', kind, children, position: cursor.spanFrom(first) }];
}

function createItem(cursor: Cursor, line: Line, name: Line, term: PhrasingContent[], body: Lines): DefinitionItem {
  const position = cursor.spanFrom(line);
  const bodyPosition = spanOf(body) ?? { start: position.end, end: position.end };
  return {
    type: 'definitionItem',
    children: [
      { type: 'definitionTerm', children: term, position: spanBetween(name, name) },
      { type: 'definitionBody', children: cursor.blocks(body), position: bodyPosition },
    ],
    position,
  };
}
