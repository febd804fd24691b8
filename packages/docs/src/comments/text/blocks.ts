import type { Code, List, Paragraph, PhrasingContent } from 'mdast';
import type { Block } from '#rst';
import { isCode } from './code.js';
import { toPhrasing } from './inline.js';
import { dedent, type Line, paragraphsOf, wholeWords, withoutStart } from './lines.js';
import { continues, LIST_MARKER } from './sentences.js';

/** How a style writes its text. */
export interface Typesetting {
  /** Whether the lines of one sentence run together. */
  reflow: boolean;
  inline(text: string): PhrasingContent[];
  /** The text without its markup, for places that cannot show markup. */
  strip(text: string): string;
}

export const AS_WRITTEN: Typesetting = { reflow: false, inline: toPhrasing, strip: (text) => text };

export function verbatim(lines: Line[]): string {
  return dedent(lines)
    .map(({ text, words }) => (words ? text : ''))
    .join('\n');
}

export function alignedText(value: string): Code {
  return { type: 'code', value, data: { role: 'text' } };
}

function toParagraph(lines: Line[], style: Typesetting): Paragraph {
  const parts = lines.map((line, index) => {
    const above = index > 0 ? lines[index - 1] : undefined;
    const joint = above && style.reflow && above.number !== line.number && continues(above, line) ? ' ' : '\n';
    return (above ? joint : '') + wholeWords(line);
  });
  return { type: 'paragraph', children: style.inline(parts.join('')) };
}

/** Whether the line has columns. Two spaces after a full stop do not count; a wider gap or several gaps do. */
function hasColumns({ text, indent }: Line): boolean {
  const content = text.slice(indent, indent + 400);
  return /[^\s.] {3}|[^\s.] {2}(?:[-=:#]|\S+ {2})|\|.*\||[-=+]{4}/.test(content);
}

/** Whether the line is strokes without words, or words joined by drawn arrows or wires. */
function isDrawing({ words }: Line): boolean {
  return /^[-|+/\\_<>^vV=. ]*$/.test(words)
    ? /[|+/\\^]/.test(words)
    : /(?:-->|<--).*(?:-->|<--)|[-+]-\+|\+--|[\u2500-\u259f]/.test(words);
}

function isFormula({ words }: Line): boolean {
  return /^\S+ (?:[<>]=?|=) /.test(words);
}

/** The range of the aligned lines that follow the opening prose. */
function alignedRange(lines: Line[]): [start: number, end: number] | null {
  const marks = lines.map((line) => isCode(line) || hasColumns(line) || isFormula(line) || isDrawing(line));
  let start = marks.indexOf(true);
  let end = marks.lastIndexOf(true) + 1;
  if (lines.length > 1 && lines.some(isDrawing)) {
    // The labels above and below a drawing's strokes are part of it.
    const isLabel = (line?: Line): boolean => !!line && !/[.:]$/.test(line.words) && line.words.split(' ').length <= 4;
    while (isLabel(lines[start - 1])) start--;
    while (isLabel(lines[end])) end++;
  }
  const first = start < 0 ? undefined : lines[start];
  if (!first || (end - start === 1 && lines.length > 1 && !isCode(first))) return null;
  if (lines.length === 1 && !isCode(first)) return null;
  while ((lines[end]?.indent ?? 0) > first.indent) end++;
  return [start, end];
}

function toList(lines: Line[], style: Typesetting): List {
  const items: Line[][] = [];
  for (const line of lines) {
    const marker = LIST_MARKER.exec(line.words);
    if (marker) items.push([withoutStart(line, marker[0].length)]);
    else items.at(-1)?.push(line);
  }
  const start = /^\(?(\d+)/.exec(lines[0]?.words ?? '')?.[1];
  return {
    type: 'list',
    ordered: start !== undefined,
    ...(start === undefined ? {} : { start: Number(start) }),
    spread: false,
    children: items.map((item) => ({ type: 'listItem', spread: false, children: [toParagraph(item, style)] })),
  };
}

/** Whether the lines are a flat list of bullets or of ascending numbers. Any other list is left as it was typed. */
function isPlainList(lines: Line[]): boolean {
  const items = lines.filter(isListItem);
  const numbers = items.map(({ words }) => Number(/^\(?(\d+)/.exec(words)?.[1]));
  const counts = numbers.every((number, index) => number === (numbers[0] ?? 0) + index);
  const margin = items[0]?.indent ?? 0;
  return (
    (counts || items.every(({ words }) => /^[-*•] /.test(words))) &&
    lines.every((line) => (LIST_MARKER.test(line.words) ? line.indent === margin : line.indent > margin))
  );
}

function isListItem({ words }: Line): boolean {
  return LIST_MARKER.test(words);
}

/** `listStart` is the index of the first list item, or -1. */
function paragraphBlocks(lines: Line[], listStart: number, style: Typesetting): Block[] {
  const prose = (part: Line[]): Block[] => (part.length > 0 ? [toParagraph(part, style)] : []);
  const range = alignedRange(lines);
  if (listStart >= 0 && !range) {
    const list = lines.slice(listStart);
    const block = isPlainList(list) ? toList(list, style) : alignedText(style.strip(verbatim(list)));
    return [...prose(lines.slice(0, listStart)), block];
  }
  if (!range) return prose(lines);
  const start = listStart >= 0 ? Math.min(listStart, range[0]) : range[0];
  const block = alignedText(style.strip(verbatim(lines.slice(start, range[1]))));
  return [...prose(lines.slice(0, start)), block, ...prose(lines.slice(range[1]))];
}

/**
 * Splits the lines after each list. A list ends at a line that is indented less, or that starts a sentence at its
 * margin.
 */
function splitAfterLists(lines: Line[]): Line[][] {
  const parts: Line[][] = [[]];
  let margin = -1;
  for (const line of lines) {
    if (LIST_MARKER.test(line.words)) margin = margin < 0 ? line.indent : margin;
    else if (line.indent < margin || (line.indent === margin && /^[A-Z]/.test(line.words))) {
      parts.push([]);
      margin = -1;
    }
    parts.at(-1)?.push(line);
  }
  return parts;
}

/** Turns the lines into paragraphs, lists, and aligned text that keeps its columns. */
export function toBlocks(lines: Line[], style: Typesetting): Block[] {
  const only = lines.length === 1 ? lines[0] : undefined;
  if (only?.words && !isCode(only) && !isListItem(only)) return [toParagraph(lines, style)];
  return paragraphsOf(lines).flatMap((paragraph) =>
    paragraph.some(isListItem)
      ? splitAfterLists(paragraph).flatMap((part) => paragraphBlocks(part, part.findIndex(isListItem), style))
      : paragraphBlocks(paragraph, -1, style),
  );
}
