import { indentAt, type LineIndex } from './lines.js';
import type { Comment, ParsedObject, Token } from './types.js';

function toComment(text: string, token: Token, lines: LineIndex, owner: ParsedObject | null): Comment {
  const { start, end, line, column, endLine } = lines.span(token.start, token.end);
  const ownLine = indentAt(text, start) >= 0;
  const kind = kindOf(token);
  return { kind, text: innerText(token.text, kind), start, end, line, column, endLine, ownLine, owner };
}

function kindOf({ type, text }: Token): Comment['kind'] {
  if (type === 'docstring') return type;
  // `#::::` is a ruler.
  return text.startsWith('#:') && !text.startsWith('#::') ? 'descriptive' : 'line';
}

function innerText(source: string, kind: Comment['kind']): string {
  if (kind !== 'docstring') return source.slice(kind === 'line' ? 1 : 2);
  return source.slice(3, source.length >= 6 && source.endsWith('"""') ? -3 : undefined);
}

/** Lists the comments, each with the macro whose body holds it, and gives each macro its docstring. */
export function readComments(text: string, tokens: Token[], lines: LineIndex, objects: ParsedObject[]): Comment[] {
  const macros = objects.filter(({ body }) => body !== null);
  const comments: Comment[] = [];
  let next = 0;
  let owner: ParsedObject | null = null;
  for (const token of tokens) {
    for (let macro = macros[next]; macro?.body && macro.body.start <= token.start; macro = macros[++next])
      owner = macro;
    while (owner?.body && owner.body.end <= token.start) owner = owner.owner;
    const comment = toComment(text, token, lines, owner);
    comments.push(comment);
    if (owner && comment.kind === 'docstring') owner.docstring ??= comment;
  }
  return comments;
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
