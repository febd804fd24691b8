import type { PhrasingContent, Table, TableCell, TableRow } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Block } from '#rst';
import { type Field, withType } from './argument-fields.js';

const text = (value: string): PhrasingContent => ({ type: 'text', value });
const cell = (children: PhrasingContent[]): TableCell => ({ type: 'tableCell', children });

function describe(body: Block[]): TableCell {
  const [only] = body;
  if (!only) return cell([]);
  return cell(
    body.length === 1 && only.type === 'paragraph' ? only.children : [{ type: 'cellBlocks', children: body }],
  );
}

function toRow({ kind, name, type, optional, body, position }: Field): TableRow {
  const names: PhrasingContent[] = name ? [{ type: 'inlineCode', value: name }] : [];
  const note = (words: string): PhrasingContent => ({ type: 'emphasis', children: [text(words)] });
  if (kind === 'returns') names.unshift(note('Returns'), ...(name ? [text(' ')] : []));
  else if (optional) names.push(text(' '), note('(optional)'));
  return { type: 'tableRow', children: [cell(names), cell(type ? [text(type)] : []), describe(body)], position };
}

/** Joins each `:type:` and `:rtype:` to its row. One that has no row makes its own, so that nothing is lost. */
function merge(fields: Field[]): Field[] {
  const rows = fields.filter(({ kind }) => kind === 'argument' || kind === 'returns');
  const keyOf = ({ kind, name }: Field): string => (kind === 'argument' || kind === 'type' ? `:${name}` : '');
  const places = new Map(rows.map((row, index) => [keyOf(row), index]));
  for (const field of fields) {
    if (field.kind !== 'type' && field.kind !== 'returnType') continue;
    const place = places.get(keyOf(field)) ?? rows.length;
    const row = rows[place] ?? { ...field, kind: field.kind === 'type' ? 'argument' : 'returns', body: [] };
    rows[place] = withType(row, field.body.map((block) => textOf(block)).join(' '));
  }
  return rows;
}

export function toArgumentTable(fields: Field[]): Table {
  const rows = merge(fields);
  const taken = rows.filter(({ kind }) => kind === 'argument');
  const header: TableRow = {
    type: 'tableRow',
    children: ['Name', 'Type', 'Description'].map((title) => cell([text(title)])),
  };
  const [start, end] = [fields[0]?.position?.start, fields.at(-1)?.position?.end];
  return {
    type: 'table',
    children: [header].concat(taken.concat(rows.filter(({ kind }) => kind === 'returns')).map(toRow)),
    data: { arguments: taken.map(({ name, type, optional }) => ({ name, type, optional })) },
    position: start && end && { start, end },
  };
}
