import { type Comment, opensBody, type ParsedObject } from '#parser';
import { addTo } from '#queries';
import type { Doc } from '#semantics';
import { holdsRst } from '../markup/evidence.js';
import { type CommentLayout, filledLineAbove, ownLineOf } from './layout.js';
import { definedName, isCode, isMostlyCode } from './text/code.js';
import { docstringLines, type Line, paragraphsOf, trimLines } from './text/lines.js';
import { subjectOf } from './text/subject.js';
import { cutAtClause, summarize } from './text/summary.js';
import { mayBeAboutSeveral } from './text/wording.js';

/** What each `"""` comment of a file documents. */
export interface Docstrings {
  header: Comment | null;
  /** For each macro, the one that opens its body, and the remarks further on in it. */
  opening: Map<ParsedObject, Comment>;
  later: Map<ParsedObject, Comment[]>;
  above: Map<ParsedObject, Comment>;
  /** Those at top level that document nothing. */
  loose: Comment[];
}

const STRONG = /\*\*\w[^*]{0,200}\*\*/;

export function isEvidentlyRst({ text }: Comment): boolean {
  return holdsRst(text) || STRONG.test(text);
}

/** A docstring's summary is its first paragraph. If that is prose and is too long, its first sentence is used. */
export function withShortSummary(doc: Doc, comment: Comment): Doc {
  if (cutAtClause(doc.summary) === doc.summary || holdsRst(comment.text)) return doc;
  const [opening = []] = paragraphsOf(firstLines({ ...comment, text: comment.text.replace(/^\s*\*+/, '') }));
  return { ...doc, summary: summarize(opening, '', true) };
}

/** The first lines of a comment, which are enough to classify it. */
function firstLines(comment: Comment): Line[] {
  return trimLines(docstringLines({ ...comment, text: comment.text.split('\n', 12).join('\n') }));
}

/** Whether the comment is disabled code. Triple quotes are the only way to comment out many lines at once. */
function isDisabledCode(comment: Comment): boolean {
  const lines = firstLines(comment).filter((line) => line.words);
  const [first] = lines;
  if (!first || definedName(first)) return true;
  if (!isMostlyCode(lines) || isEvidentlyRst(comment)) return false;
  // Prose may be followed by a long example, and a lone `name(a, b)` is a signature.
  if (!isCode(first)) return comment.text.trimStart().startsWith('#');
  return lines.length > 1 || !/^\w+\([\w, ]*\)$/.test(first.words);
}

/** The first docstring describes the file, unless it names the macro below it or clearly comes after the header. */
function isAboutFile(
  comment: Comment,
  below: ParsedObject | undefined,
  layout: CommentLayout,
  header: () => Doc | null,
): boolean {
  const followsMacro = layout.parsed.objects.some(({ body, start }) => body && start < comment.start);
  if (!below) return !(followsMacro && header() !== null);
  const [first] = firstLines(comment);
  const touches = comment.endLine === below.line - 1;
  if (first && touches && subjectOf(first) === below.name) return false;
  return !followsMacro && !(touches && header()?.summary);
}

/** Decides what each docstring documents. `header` returns the file's doc from comments of another style. */
export function assignDocstrings(layout: CommentLayout, header: () => Doc | null): Docstrings {
  const found: Docstrings = { header: null, opening: new Map(), later: new Map(), above: new Map(), loose: [] };
  const { comments, objects, docstring } = layout.parsed;
  const all = comments.filter((comment) => comment.kind === 'docstring' && !isDisabledCode(comment));
  if (all.length === 0) return found;

  const objectBelow = new Map<number, ParsedObject>();
  for (const object of objects) {
    const line = ownLineOf(layout, object);
    const above = line && filledLineAbove(layout, line, object.body && !object.owner ? 1 : 0);
    if (above && !objectBelow.has(above)) objectBelow.set(above, object);
  }
  for (const comment of all) {
    const { owner, ownLine, endLine } = comment;
    const candidate = ownLine ? objectBelow.get(endLine) : undefined;
    const below =
      candidate?.owner === owner && !candidate.docstring && candidate.descriptive.length === 0 ? candidate : undefined;
    if (owner && !found.opening.has(owner) && opensBody(comment, owner)) found.opening.set(owner, comment);
    else if (comment === docstring && isAboutFile(comment, below, layout, header)) found.header = comment;
    else if (below && (!owner || below.body) && !mayBeAboutSeveral(firstLines(comment)[0]?.words ?? ''))
      found.above.set(below, comment);
    else if (owner) addTo(found.later, owner, comment);
    else found.loose.push(comment);
  }
  return found;
}
