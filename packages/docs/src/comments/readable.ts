import type { Comment, ParsedFile } from '#parser';
import { MAX_COMMENT_LINES, MAX_COMMENTS_LENGTH, MAX_REPEATED_LENGTH } from '#semantics';
import type { ReadContext } from '../read-context.js';

/** What the comment readers see of a file. */
export type Commented = Pick<ParsedFile, 'tree' | 'code' | 'lines' | 'objects' | 'comments' | 'docstring'>;

/** The file with as many of its comments as the limits leave room for. */
export function withReadableComments(parsed: ParsedFile, context: ReadContext): Commented {
  let length = MAX_COMMENTS_LENGTH;
  let lineCount = MAX_COMMENT_LINES;
  let refused: Comment | undefined;
  const comments = parsed.comments.filter((comment) => {
    const ownLines = comment.endLine - comment.line + 1;
    if (comment.text.length > length || ownLines > lineCount) {
      refused ??= comment;
      return false;
    }
    length -= comment.text.length;
    lineCount -= ownLines;
    return true;
  });
  if (refused) {
    const message = `This file has more than ${MAX_COMMENTS_LENGTH / 1024} kB or ${MAX_COMMENT_LINES} lines of comments, so not all are shown. Split it.`;
    context.report({
      id: 'too-many-comments',
      line: refused.line,
      column: refused.column,
      message,
    });
  }
  const { tree, code, lines, objects, docstring } = parsed;
  return { tree, code, lines, objects, comments, docstring };
}

/** With more names than this on one line, repeating its comment for each may exceed the file's limit. */
const MANY_NAMES = 30;

/** Whether reading the file's comments may report that there are too many, or that too many names share one. */
export function mayExceedLimits({ code, lines, objects, comments }: ParsedFile): boolean {
  if (code.text.length > MAX_COMMENTS_LENGTH || lines.starts.length > MAX_COMMENT_LINES) return true;
  const commented = comments.reduce((sum, { text }) => sum + text.length, 0);
  const names = Math.min(MANY_NAMES, Math.ceil(MAX_REPEATED_LENGTH / commented));
  return objects.some(({ line }, index) => objects[index + names]?.line === line);
}
