import type { Comment } from '#parser';
import { collapse } from '../../markup/white-space.js';
import { withoutBoxSides } from './boxes.js';

/** One line of a comment, without its marker and decoration. */
export interface Line {
  /** The text with its indentation, and with tabs expanded. */
  text: string;
  /** The text with white space collapsed, and cut short so that patterns are fast. The heuristics read this. */
  words: string;
  indent: number;
  /** The line in the file. */
  number: number;
  /** `ruler` has no words; `banner` has rulers on both sides of them; `heading` is underlined. */
  shape: 'text' | 'blank' | 'ruler' | 'banner' | 'heading';
  /** The cached result of `isCode`, which is called often. */
  isCode: boolean | undefined;
}

const TAB_WIDTH = 8;
const MAX_WORDS_LENGTH = 400;
const DECORATION = '#*=-~_+.:/';
/** Matches every ruler, and every line with decoration at either end. */
const DECORATED = /^[-#*=~_+.:/\\|<>^%!@]|#$|[-*=~_+.:/]{3}$/;
/** The comment marker of another language, after the `#`. */
const SECOND_MARKER = /^(?:[!;]| ?\/\/| ?[@\\]brief)(?= )/;
const RULER = /^[-#*=~_+.:/\\|<>^%!@ ]+$/;

export function expandTabs(text: string): string {
  if (!text.includes('\t')) return text;
  return text.split('\t').reduce((left, part) => left + ' '.repeat(TAB_WIDTH - (left.length % TAB_WIDTH)) + part);
}

export function toLine(source: string, number: number, shape: Line['shape'] = 'text'): Line {
  const text = source.trimEnd();
  const content = text.trimStart();
  const words = content && collapse(content).slice(0, MAX_WORDS_LENGTH);
  return {
    text,
    words,
    indent: text.length - content.length,
    number,
    shape: words ? shape : 'blank',
    isCode: undefined,
  };
}

/** The line's `words` without the limit on length. */
export function wholeWords({ text, words }: Line): string {
  return words.length < MAX_WORDS_LENGTH ? words : collapse(text);
}

export function toRuler({ text, indent, number }: Line): Line {
  return { text, words: '', indent, number, shape: 'ruler', isCode: false };
}

/** The line with its text replaced, at the same indentation. */
export function withText(line: Line, text: string): Line {
  return toLine(' '.repeat(line.indent) + text, line.number, line.shape);
}

/** The line without its first `length` characters after the indentation. The rest keeps its column. */
export function withoutStart(line: Line, length: number): Line {
  const from = line.indent + length;
  return toLine(' '.repeat(from) + line.text.slice(from), line.number);
}

function decorationLength(text: string, from: number, step: 1 | -1): number {
  const mark = text.charAt(from);
  if (!mark || !DECORATION.includes(mark)) return 0;
  let length = 1;
  while (text[from + length * step] === mark) length++;
  return mark === '#' || length >= 3 ? length : 0;
}

/** Whether the line is part of a diagram: a few bars or arrows with space around them, or the edge of a small box. */
function isStrokes({ text, words, indent }: Line): boolean {
  const isApart = indent > 2 || /\S {2,}\S/.test(text.slice(0, MAX_WORDS_LENGTH));
  return isApart && (/^\+-.*\+$|->|<-/.test(words) || (/[|/\\^]/.test(words) && !/([|/\\^])\1{3}/.test(words)));
}

function undecorate(source: string, number: number): Line {
  const line = toLine(source, number);
  if (line.shape === 'blank') return line;
  if (!DECORATED.test(line.words) && line.words.length < MAX_WORDS_LENGTH) return line;
  if (RULER.test(line.words)) {
    // In a comment whose lines begin with `##`, a bare `##` is an empty line.
    if (/^#{1,2}$/.test(line.words)) return toLine('', number);
    return line.words === '...' || isStrokes(line) ? line : toRuler(line);
  }
  const content = line.text.slice(line.indent);
  const before = decorationLength(content, 0, 1);
  const trailing = decorationLength(content, content.length - 1, -1);
  // An ellipsis belongs to its sentence, and a lone `#` may mean "number".
  const isText = content.endsWith('.') ? before < 3 : trailing === 1 && !/\s\s#$/.test(content.slice(-3));
  const after = isText ? 0 : trailing;
  if (before + after === 0) return line;
  const inner = undecorateStart(content.slice(before, content.length - after));
  const indent = line.indent === 0 && content.startsWith('#') ? 0 : line.indent + before;
  return toLine(' '.repeat(indent) + inner, number, before >= 2 && after >= 3 ? 'banner' : 'text');
}

/** Removes the decoration before the text. There may be two layers, as in `## ---- text`. */
function undecorateStart(text: string): string {
  const content = text.trimStart();
  const length = decorationLength(content, 0, 1);
  return length >= 3 ? content.slice(length) : text;
}

/** Marks underlined lines as headings. A ruler as long as the words above it is an underline, not a divider. */
function markHeadings(lines: Line[]): Line[] {
  if (lines.length < 2) return lines;
  return lines.filter((line, index) => {
    const above = line.shape === 'ruler' && index > 0 ? lines[index - 1] : undefined;
    if (above?.shape !== 'text') return true;
    const length = line.text.length - line.indent;
    const isBoxed = lines[index - 2]?.shape === 'ruler' && lines[index - 2]?.text === line.text;
    if (isBoxed || length < 3 || !/^[-=~^]+$/.test(line.text.trim())) return true;
    if (Math.abs(length - above.words.length) <= 1) above.shape = 'heading';
    return above.shape !== 'heading' && line.indent < 3;
  });
}

/** Tabs are measured from the start of the source line, as the author's editor did. */
export function commentText(comment: Comment, source: string): string {
  const { text, start, column } = comment;
  let expanded = text;
  if (text.includes('\t')) {
    const before = column < MAX_WORDS_LENGTH ? expandTabs(source.slice(start - column + 1, start + 1)).length : 0;
    expanded = expandTabs(' '.repeat(before % TAB_WIDTH) + text).slice(before % TAB_WIDTH);
  }
  return text.includes('\\') ? expanded.replaceAll("\\'", "'") : expanded;
}

/** The lines of a run of `#` comments. */
export function hashLines(comments: Comment[], source: string): Line[] {
  const texts = withoutBoxSides(comments.map((comment) => commentText(comment, source)));
  return markHeadings(
    comments.map(({ line }, index) => undecorate((texts[index] ?? '').replace(SECOND_MARKER, ''), line)),
  );
}

/** The lines of a `"""` comment. Its first line has no indentation of its own. */
export function docstringLines(comment: Comment): Line[] {
  const [first, ...rest] = comment.text.split('\n').map((text, at) => undecorate(expandTabs(text), comment.line + at));
  return markHeadings([...dedent(first ? [first] : []), ...dedent(rest)]);
}

export function dedent(lines: Line[]): Line[] {
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.words) margin = Math.min(margin, line.indent);
  if (margin === 0) return lines;
  return lines.map((line) => {
    const { text, words, indent, number, shape, isCode } = line;
    return words ? { text: text.slice(margin), words, indent: indent - margin, number, shape, isCode } : line;
  });
}

/** Removes the empty lines and rulers at either end. */
export function trimLines(lines: Line[]): Line[] {
  let start = 0;
  let end = lines.length;
  while (start < end && !lines[start]?.words) start++;
  while (start < end && !lines[end - 1]?.words) end--;
  return end - start === lines.length ? lines : lines.slice(start, end);
}

/** The non-empty groups of lines between those that `divides` picks. */
export function splitLines(lines: Line[], divides: (line: Line) => boolean): Line[][] {
  const groups: Line[][] = [];
  let start = 0;
  for (let index = 0; index <= lines.length; index++) {
    const line = index < lines.length ? lines[index] : undefined;
    if (line && !divides(line)) continue;
    const group = trimLines(lines.slice(start, index));
    if (group.length > 0) groups.push(group);
    start = index + 1;
  }
  return groups;
}

export function paragraphsOf(lines: Line[]): Line[][] {
  return splitLines(lines, ({ words }) => !words);
}
