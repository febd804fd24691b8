import type { PhrasingContent } from 'mdast';
import type { Document } from '../document.js';
import type { Point, Position } from '../handlers.js';
import { joinLines, type Lines, pointAt } from '../lines.js';

/** Markup that was recognised, and the range of the text that it replaces. */
export interface Markup {
  start: number;
  end: number;
  nodes: PhrasingContent[];
}

/** The text of one paragraph, with the way back from an index in it to a place in the file. */
export class InlineSource {
  readonly doc: Document;
  readonly text: string;
  private readonly lines: Lines;
  private readonly lineStarts: number[] = [];

  constructor(doc: Document, lines: Lines) {
    this.doc = doc;
    this.lines = lines;
    this.text = joinLines(lines);
    let start = 0;
    for (const line of lines) {
      this.lineStarts.push(start);
      start += line.text.length + 1;
    }
  }

  point(index: number): Point {
    let low = 0;
    let high = this.lines.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    const line = this.lines[low];
    return line ? pointAt(line, index - (this.lineStarts[low] ?? 0)) : { line: 1, column: 1 };
  }

  position(start: number, end: number): Position {
    return { start: this.point(start), end: this.point(end) };
  }
}
