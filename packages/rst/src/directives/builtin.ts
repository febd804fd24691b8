import type { PhrasingContent } from 'mdast';
import type { Cursor } from '../blocks/cursor.js';
import type { Document } from '../document.js';
import type { Directive, DirectiveHandler, Excerpt } from '../handlers.js';
import type { Lines } from '../lines.js';
import type { Block, Caption } from '../nodes.js';
import type { Substitution } from '../references/substitutions.js';

export interface LineExcerpt extends Excerpt {
  lines: Lines;
}

/** A built-in directive also sees the document, and the lines behind its text. */
export interface BuiltinDirective extends Directive {
  doc: Document;
  cursor: Cursor;
  argument: LineExcerpt;
  content: LineExcerpt;
  excerpt(text: string): LineExcerpt;
  /** The value of an option, to be parsed in its place. */
  option(name: string): LineExcerpt;
  /** The whole directive as a `code` node. */
  asWritten(): Block[];
  /** Present in a substitution definition. */
  defines: { name: string; substitution: Substitution } | undefined;
}

export type Builtin = DirectiveHandler<BuiltinDirective>;

/** `name` makes a link target. `class` is accepted and ignored, since source text has no say in a page's styles. */
export const COMMON_OPTIONS = ['class', 'name'] as const;

/** A caption of the excerpt, or nothing if it is empty. */
export function captionOf(excerpt: Excerpt): Caption[] {
  return excerpt.text ? [{ type: 'caption', children: excerpt.inline(), position: excerpt.position }] : [];
}

export function withCaption(title: Excerpt, blocks: Block[]): Block[] {
  return title.text ? [{ type: 'container', kind: 'figure', children: [...captionOf(title), ...blocks] }] : blocks;
}

export function paragraphOf(children: PhrasingContent[]): Block[] {
  return [{ type: 'paragraph', children }];
}

/** The value of an option that takes a whole number. */
export function integerOption({ options }: Directive, name: string): number | undefined {
  const value = options.get(name) ?? '';
  return /^-?\d{1,9}$/.test(value) ? Number(value) : undefined;
}
