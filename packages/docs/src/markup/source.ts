import type { Root } from 'mdast';
import type { Comment } from '#parser';
import type { Point } from '#rst';

/** A line of input for the reST parser. It may be moved or rewritten, and keeps its position in the file. */
export interface SourceLine {
  text: string;
  /** In columns, with tabs expanded. */
  indent: number;
  line: number;
  /** What to add to a column of `text` to get the column in the file. */
  shift: number;
  /** The column after the line's last character in the file. */
  limit: number;
}

const TAB_WIDTH = 8;

function indentOf(text: string): number {
  let width = 0;
  for (const char of text) {
    if (char === '\t') width += TAB_WIDTH - (width % TAB_WIDTH);
    else if (char === ' ') width++;
    else break;
  }
  return width;
}

export function toLines(text: string, start: Point = { line: 1, column: 1 }): SourceLine[] {
  return text.split('\n').map((raw, index) => {
    const shift = index === 0 ? start.column - 1 : 0;
    const trimmed = raw.replace(/[\r\v\f]/g, ' ').trimEnd();
    return { text: trimmed, indent: indentOf(trimmed), line: start.line + index, shift, limit: shift + raw.length + 1 };
  });
}

/** The smallest indent, or infinity if all lines are blank. */
export function commonIndent(lines: SourceLine[]): number {
  return lines.reduce((least, { text, indent }) => (text ? Math.min(least, indent) : least), Number.POSITIVE_INFINITY);
}

/** Replaces a line's text. The ending that the old and new text share keeps its columns in the file. */
export function retext(line: SourceLine, text: string): SourceLine {
  return { ...line, text, indent: indentOf(text), shift: line.shift + line.text.length - text.length };
}

export function reindent(line: SourceLine, indent: number, text: string = line.text): SourceLine {
  return retext(line, ' '.repeat(indent) + text.trimStart());
}

/** The lines of one `"""` comment, or of a run of `#:` comments. */
export function commentLines(comments: Comment[]): SourceLine[] {
  const lines = comments.flatMap(({ kind, text, line, column }) => {
    const marker = { docstring: '"""', descriptive: '#:', line: '#' }[kind];
    return toLines(text, { line, column: column + marker.length });
  });
  // The text beside the opening quotes says nothing about the indent of the rest.
  const [first] = lines;
  const indent = commonIndent(lines.slice(1));
  const hangs = first?.text && (comments[0]?.kind === 'docstring' || first.indent > indent);
  if (hangs && Number.isFinite(indent)) lines[0] = reindent(first, indent);
  return lines;
}

/** Translates a position in the joined lines into a position in the file. */
export function toFilePoint(lines: SourceLine[], { line, column }: Point): Point {
  const source = lines[line - 1] ?? lines.at(-1);
  if (!source) return { line, column };
  return { line: source.line, column: Math.max(1, Math.min(column + source.shift, source.limit)) };
}

export function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function asWritten(text: string): Root {
  return { type: 'root', children: [{ type: 'code', lang: null, value: text }] };
}
