// What the HTML converter and the manual's converter must agree on about the nodes of a doc tree.
import type { Association, Image, Table } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Scope } from '#docs';
import { slugify } from './slugs.js';

/** How a doc tree is fitted into the page that shows it. */
export interface DocOptions {
  /** Where its references are resolved from. */
  scope: Scope;
  /** Put before every id in the tree. */
  idPrefix: string;
  /** Added to the depth of each heading. */
  headingShift: number;
}

const TITLES = new Map([
  ['seealso', 'See also'],
  ['todo', 'To do'],
  ['versionadded', 'Added'],
  ['versionchanged', 'Changed'],
  ['versionremoved', 'Removed'],
]);

/** The title of an admonition that has no caption of its own. */
export function admonitionTitle(kind: string): string {
  return TITLES.get(kind) ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}

export function footnoteId(idPrefix: string, { identifier }: Association): string {
  return `${idPrefix}footnote-${slugify(identifier)}`;
}

export function footnoteMark({ label, identifier }: Association): string {
  return `[${label ?? identifier}]`;
}

/** The size that the author gave an image, as CSS. */
export function imageStyle({ width, height }: Image['data'] = {}): string | undefined {
  return [width && `width:${width}`, height && `height:${height}`].filter(Boolean).join(';') || undefined;
}

/** A table of arguments has a column for types even where none is given, which is dropped here. Other tables stay whole. */
export function withoutBlankColumns(table: Table): Table {
  if (!table.data?.arguments) return table;
  const [head, ...body] = table.children;
  const isFilled = head?.children.map((_, column) => body.some((row) => textOf(row.children[column]) !== ''));
  const children = table.children.map((row) => ({
    ...row,
    children: row.children.filter((_, column) => isFilled?.[column]),
  }));
  return { ...table, children };
}
