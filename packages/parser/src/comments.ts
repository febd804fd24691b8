import { indentAt, type LineIndex } from './lines.js';
import type { Comment, ParsedObject, Token } from './types.js';

function toComment(source: string, token: Token, lines: LineIndex, line: number, owner: ParsedObject | null): Comment {
  const { type, start, end, text } = token;
  const column = start - (lines.starts[line - 1] ?? 0) + 1;
  const ownLine = column === 1 || indentAt(source, start) >= 0;
  if (type === 'docstring') {
    const inner = text.slice(3, text.length >= 6 && text.endsWith('"""') ? -3 : undefined);
    return { kind: type, text: inner, start, end, line, column, endLine: lines.lineAt(end - 1), ownLine, owner };
  }
  // `#::::` is a ruler.
  const kind = text.startsWith('#:') && !text.startsWith('#::') ? 'descriptive' : 'line';
  return { kind, text: text.slice(kind === 'line' ? 1 : 2), start, end, line, column, endLine: line, ownLine, owner };
}

/** Lists the comments, each with the macro whose body holds it, and gives each macro its docstring. */
export function readComments(text: string, tokens: Token[], lines: LineIndex, objects: ParsedObject[]): Comment[] {
  const macros = objects.filter(({ body }) => body !== null);
  const { starts } = lines;
  let next = 0;
  let line = 1;
  let owner: ParsedObject | null = null;
  return tokens.map((token) => {
    const { start } = token;
    for (let macro = macros[next]; macro?.body && macro.body.start <= start; macro = macros[++next]) owner = macro;
    while (owner?.body && owner.body.end <= start) owner = owner.owner;
    while (line < starts.length && (starts[line] ?? 0) <= start) line++;
    const comment = toComment(text, token, lines, line, owner);
    if (owner && comment.kind === 'docstring') owner.docstring ??= comment;
    return comment;
  });
}

/** Gives each object the `#:` comment that follows it on its line, or else the run of them directly above. */
export function attachDescriptiveComments(objects: ParsedObject[], comments: Comment[]): void {
  const byLine = new Map<number, Comment>();
  for (const comment of comments) if (comment.kind === 'descriptive') byLine.set(comment.line, comment);
  if (byLine.size === 0) return;

  const runs = new Map<number, Comment[]>();
  const runAbove = (line: number): Comment[] => {
    const known = runs.get(line);
    if (known) return known;
    const run: Comment[] = [];
    for (let above = byLine.get(line - 1); above?.ownLine; above = byLine.get(above.line - 1)) run.push(above);
    runs.set(line, run.reverse());
    return run;
  };

  let statement: ParsedObject | undefined;
  for (const object of objects) {
    // The names of one statement share its start, and the comment above it.
    if (statement?.start !== object.start) statement = object;
    // `def outer 'global X'  #: text` describes outer alone.
    const { owner } = object;
    const beside = [object.line, object.endLine]
      .map((line) => byLine.get(line))
      .find((comment) => comment && !comment.ownLine && (comment.owner === owner || comment.owner === object));
    const above = owner?.line === object.line ? [] : runAbove(statement.line);
    object.descriptive = beside ? [beside] : above;
  }
}
