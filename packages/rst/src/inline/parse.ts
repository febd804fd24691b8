import type { PhrasingContent } from 'mdast';
import type { Document } from '../document.js';
import type { Lines } from '../lines.js';
import { FOOTNOTE_LABEL } from '../references/footnotes.js';
import { findNameStart, mayEndAt, mayStartAt } from './boundaries.js';
import { Closers, underscoresAt } from './closers.js';
import { readDelimited } from './delimited.js';
import { appendPlainText } from './plain.js';
import { InlineSource, type Markup } from './source.js';

const FOOTNOTE_REFERENCE = new RegExp(String.raw`\[(${FOOTNOTE_LABEL})\]_`, 'uy');

/** Parses inline markup in one pass. It does not nest, so whatever starts first wins. */
export function parseInline(doc: Document, lines: Lines): PhrasingContent[] {
  const source = new InlineSource(doc, lines);
  const { text } = source;
  const closers = new Closers(text);
  const nodes: PhrasingContent[] = [];
  const marks = /\*\*?|``?|__?|\|\|?|\[/g;
  let done = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const { index } = mark;
    let markup: Markup | undefined;
    if (mark[0] === '[') markup = readFootnoteReference(source, index);
    else if (text[index] === '_' && text[index + 1] !== '`') markup = readSimpleReference(source, index, done);
    else markup = readDelimited(source, closers, index, done, parseInline);
    if (!markup) continue;
    appendPlainText(nodes, source, done, markup.start);
    for (const node of markup.nodes) nodes.push(node);
    done = marks.lastIndex = markup.end;
  }
  appendPlainText(nodes, source, done, text.length);
  return nodes;
}

function readFootnoteReference(source: InlineSource, start: number): Markup | undefined {
  const { text, doc } = source;
  if (!mayStartAt(text, start)) return undefined;
  FOOTNOTE_REFERENCE.lastIndex = start;
  const label = FOOTNOTE_REFERENCE.exec(text)?.[1];
  const end = FOOTNOTE_REFERENCE.lastIndex;
  if (!label || !mayEndAt(text, end)) return undefined;
  return { start, end, nodes: [doc.footnotes.refer(label, source.position(start, end))] };
}

/** `name_` has no opening mark, so it is found from its underscore and read backwards. */
function readSimpleReference(source: InlineSource, index: number, floor: number): Markup | undefined {
  const { text, doc } = source;
  const suffix = underscoresAt(text, index);
  const end = index + suffix.length;
  if (!mayEndAt(text, end)) return undefined;
  const start = findNameStart(text, index, floor, (at) => mayStartAt(text, at));
  if (start === undefined) return undefined;
  const name = text.slice(start, index);
  const position = source.position(start, end);
  const linker = doc.links.linkBySuffix(name, suffix, position);
  return { start, end, nodes: [doc.links.refer(name + suffix, name, position, linker)] };
}
