import type { Comment, LineIndex, ParsedObject } from '#parser';
import { getOrAdd } from '#queries';
import type { Commented } from './readable.js';
import { expandTabs, hashLines, type Line } from './text/lines.js';

/** Plain `#` comments on consecutive lines. */
export interface Run {
  comments: Comment[];
  first: number;
  last: number;
  owner: ParsedObject | null;
}

/** Where a file's plain comments stand among its code. */
export interface CommentLayout {
  parsed: Commented;
  index: LineIndex;
  /** The comments that are on lines of their own. */
  runs: Run[];
  runByFirstLine: Map<number, Run>;
  runByLastLine: Map<number, Run>;
  /** By line: a comment that follows code, with the comments aligned below it. */
  trailing: Map<number, Run>;
  /** The line of the first statement. */
  firstCodeLine: number;
  sourceLine(line: number): string;
  linesOf(run: Run): Line[];
}

/** A comment continues the one beside the statement above if it starts at least this far right of that statement. */
const MIN_HANG = 10;

function extend(run: Run, comment: Comment): void {
  run.comments.push(comment);
  run.last = comment.line;
}

/** `taken` are the comments that another style has read. */
export function createLayout(parsed: Commented, taken: ReadonlySet<Comment>): CommentLayout {
  const { text } = parsed.code;
  const index = parsed.lines;
  const sourceLine = (line: number): string => text.slice(index.starts[line - 1] ?? text.length, index.starts[line]);
  const columnOf = ({ start, column }: Comment): number => expandTabs(text.slice(start - column + 1, start)).length;
  const runs: Run[] = [];
  const trailing = new Map<number, Run>();
  let open: Run | undefined;
  let margin = -1;
  for (const comment of parsed.comments) {
    if (comment.kind !== 'line' || taken.has(comment)) continue;
    const { line, owner, ownLine } = comment;
    const head = open?.comments[0];
    if (open && head && ownLine && open.last === line - 1) {
      if (!head.ownLine && margin < 0) margin = expandTabs(sourceLine(head.line)).search(/\S/);
      const followsBrace = owner !== null && owner.line === head.line;
      if (head.ownLine || (followsBrace && owner === head.owner) || columnOf(comment) >= margin + MIN_HANG) {
        extend(open, comment);
        continue;
      }
    }
    open = { comments: [comment], first: line, last: line, owner };
    margin = -1;
    if (ownLine) runs.push(open);
    else trailing.set(line, open);
  }

  const cache = new Map<Run, Line[]>();
  const [firstCode] = parsed.tree.statements;
  return {
    parsed,
    index,
    runs,
    runByFirstLine: new Map(runs.map((run) => [run.first, run])),
    runByLastLine: new Map(runs.map((run) => [run.last, run])),
    trailing,
    firstCodeLine: firstCode ? index.lineAt(firstCode.start) : Number.POSITIVE_INFINITY,
    sourceLine,
    linesOf: (run) => getOrAdd(cache, run, () => hashLines(run.comments, text)),
  };
}

export function isBlankLine(layout: CommentLayout, line: number): boolean {
  return layout.sourceLine(line).trim() === '';
}

/** The line of an object's statement, if nothing but an `if` precedes it there. */
export function ownLineOf(layout: CommentLayout, { start }: ParsedObject): number | null {
  const line = layout.index.lineAt(start);
  const lineStart = layout.index.starts[line - 1] ?? 0;
  if (start === lineStart) return line;
  if (start - lineStart > 200) return null;
  return /^(?:if ?\(.*\))?$/.test(layout.parsed.code.text.slice(lineStart, start).trim()) ? line : null;
}

/** The nearest line above that is not empty, if at most `limit` empty ones lie between. */
export function filledLineAbove(layout: CommentLayout, line: number, limit: number): number | null {
  for (let above = line - 1; above >= Math.max(1, line - 1 - limit); above--)
    if (!isBlankLine(layout, above)) return above;
  return null;
}
