import type { Code, Paragraph } from 'mdast';
import type { RstDiagnosticId } from '../diagnostics.js';
import type { Document } from '../document.js';
import type { Position } from '../handlers.js';
import { parseInline } from '../inline/parse.js';
import {
  dedent,
  dedentHanging,
  joinLines,
  type Line,
  type Lines,
  sliceLine,
  spanBetween,
  spanOf,
  startOf,
  trimBlankLines,
} from '../lines.js';
import type { Block, DefinitionList } from '../nodes.js';

/** Reads one construct that starts at `line`, the cursor's. If there is none, it leaves the cursor where it is. */
export type BlockReader = (cursor: Cursor, line: Line) => Block[] | undefined;

type BlockParser = (doc: Document, lines: Lines, sections: boolean) => Block[];

/** A place in a run of lines that all belong to one container. Nothing that it takes ends in a blank line. */
export class Cursor {
  readonly doc: Document;
  readonly lines: Lines;
  /** Whether section titles are allowed here. */
  readonly sections: boolean;
  index = 0;
  /** The latest definition list, and the index of the line at which a term would continue it. */
  definitions: { list: DefinitionList; next: number } | undefined;
  private readonly parse: BlockParser;

  constructor(doc: Document, lines: Lines, sections: boolean, parse: BlockParser) {
    this.doc = doc;
    this.lines = lines;
    this.sections = sections;
    this.parse = parse;
  }

  peek(ahead = 0): Line | undefined {
    return this.lines[this.index + ahead];
  }

  /** Moves to the next line that is not blank, but only if `match` finds something in it. */
  advanceTo<T>(match: (line: Line, index: number) => T | undefined): T | undefined {
    let index = this.index;
    while (this.lines[index]?.text === '') index++;
    const line = this.lines[index];
    const found = line && match(line, index);
    if (found) this.index = index;
    return found;
  }

  take(count: number): Line[] {
    this.index += count;
    return this.lines.slice(this.index - count, this.index);
  }

  /** Takes this line, and those after it up to a blank one or one that fails the test. */
  takeRun(test: (line: Line) => boolean = () => true): Line[] {
    let count = 1;
    for (let line = this.peek(count); line?.text && test(line); line = this.peek(count)) count++;
    return this.take(count);
  }

  /** Takes the lines that are indented by at least `indent`, and the blank ones among them. */
  takeIndented(indent = 1): Line[] {
    let count = 0;
    for (let ahead = 0, line = this.peek(); line && (!line.text || line.indent >= indent); line = this.peek(++ahead)) {
      if (line.text) count = ahead + 1;
    }
    return this.take(count);
  }

  /** Takes what follows a marker on this line, with the indented lines below, however far they are indented. */
  takeHanging(markerLength: number): Line[] {
    const first = this.take(1).map((line) => sliceLine(line, markerLength));
    return dedentHanging(first.concat(this.takeIndented()));
  }

  /** From the start of `first` to the end of what has been taken. */
  spanFrom(first: Line): Position {
    return spanBetween(first, this.peek(-1) ?? first);
  }

  blocks(lines: Lines, sections = false): Block[] {
    return this.parse(this.doc, lines, sections);
  }

  paragraph(lines: Lines): Paragraph {
    return { type: 'paragraph', children: parseInline(this.doc, lines), position: spanOf(lines) };
  }

  warn(id: RstDiagnosticId, line: Line, message: string): void {
    this.doc.diagnostics.warn(id, startOf(line), message);
  }

  expectBlankLine(construct: string): void {
    const line = this.peek();
    if (!line?.text) return;
    const message = `The ${construct} above ends without a blank line. Add one, or indent this line to continue it.`;
    this.warn('rst-missing-blank-line', line, message);
  }
}

export function preformatted(lines: Lines, lang: string | null = null): Code {
  return { type: 'code', lang, value: joinLines(dedent(trimBlankLines(lines))), position: spanOf(lines) };
}
