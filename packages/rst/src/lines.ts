import type { Point, Position } from './handlers.js';

/** A line of the file, for turning an index into tab-expanded text back into a place. */
interface Origin extends Point {
  /** For a line with tabs: how far into the raw line each expanded character is. */
  rawIndexes?: Uint32Array;
  /** The text is not in the file at all, so every character of it is placed at this point. */
  pinned?: true;
}

/** A line, or what is left of it inside a nested block. It has no tabs and no trailing space; blank means empty. */
export interface Line {
  readonly text: string;
  readonly indent: number;
  readonly origin: Origin;
  /** Where `text` starts in the tab-expanded line of the file. */
  readonly offset: number;
}

export type Lines = readonly Line[];

const TAB_WIDTH = 8;

export function readLines(text: string, start: Point): Line[] {
  return splitText(text).map((raw, index) => {
    const origin: Origin = { line: start.line + index, column: index === 0 ? start.column : 1 };
    if (!raw.includes('\t')) return createLine(raw, origin, 0);
    const expanded = expandTabs(raw);
    origin.rawIndexes = mapExpansion(raw, expanded.length);
    return createLine(expanded, origin, 0);
  });
}

/** Lines of a text that is not part of the file, all placed at one point in it. */
export function pinLines(text: string, { line, column }: Point): Line[] {
  const origin: Origin = { line, column, pinned: true };
  return splitText(text).map((raw) => createLine(expandTabs(raw), origin, 0));
}

function splitText(text: string): string[] {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/[\v\f]/g, ' ')
    .replaceAll('\0', '\uFFFD')
    .split(/\r\n?|\n/);
}

function expandTabs(raw: string): string {
  let added = 0;
  return raw.replace(/\t/g, (_, index: number) => {
    const width = TAB_WIDTH - ((index + added) % TAB_WIDTH);
    added += width - 1;
    return ' '.repeat(width);
  });
}

function mapExpansion(raw: string, length: number): Uint32Array {
  const rawIndexes = new Uint32Array(length + 1).fill(raw.length);
  for (let index = 0, at = 0; index < raw.length; index++) {
    do rawIndexes[at++] = index;
    while (raw[index] === '\t' && at % TAB_WIDTH !== 0);
  }
  return rawIndexes;
}

export function createLine(untrimmed: string, origin: Origin, offset: number): Line {
  const text = untrimmed.trimEnd();
  let indent = 0;
  while (text[indent] === ' ') indent++;
  return { text, indent, origin, offset };
}

export function sliceLine(line: Line, from: number, to?: number): Line {
  if (to === undefined && (from === 0 || !line.text)) return line;
  return createLine(line.text.slice(from, to), line.origin, line.offset + Math.min(from, line.text.length));
}

export function stripIndent(line: Line): Line {
  return sliceLine(line, line.indent);
}

export function dedent(lines: Lines): Line[] {
  let common = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.text && line.indent < common) common = line.indent;
  return lines.map((line) => sliceLine(line, common));
}

/** The first line starts wherever its marker ended, so it says nothing about the indent of the others. */
export function dedentHanging(lines: Lines): Line[] {
  return lines
    .slice(0, 1)
    .map(stripIndent)
    .concat(dedent(lines.slice(1)));
}

export function trimBlankLines(lines: Lines): Line[] {
  const first = lines.findIndex((line) => line.text);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => line.text) + 1);
}

export function joinLines(lines: Lines): string {
  return lines.map((line) => line.text).join('\n');
}

export function pointAt({ origin, offset }: Line, index: number): Point {
  if (origin.pinned) return { line: origin.line, column: origin.column };
  return { line: origin.line, column: origin.column + (origin.rawIndexes?.[offset + index] ?? offset + index) };
}

export function startOf(line: Line): Point {
  return pointAt(line, line.indent);
}

export function spanBetween(first: Line, last: Line): Position {
  return { start: startOf(first), end: pointAt(last, last.text.length) };
}

/** From the first character of the lines to their last. Undefined if they are all blank. */
export function spanOf(lines: Lines): Position | undefined {
  const first = lines.find((line) => line.text);
  const last = lines.findLast((line) => line.text);
  return first && last && spanBetween(first, last);
}
