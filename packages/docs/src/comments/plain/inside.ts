// The comment that comes first in a macro's body.
import { bodyOf, indexFrom, type ParsedObject, type Syntax } from '#parser';
import type { Doc } from '#semantics';
import { type CommentLayout, isBlankLine, type Run } from '../layout.js';
import { isCode } from '../text/code.js';
import type { Line } from '../text/lines.js';
import { hasFullStop } from '../text/sentences.js';
import { beginsWithName, openingOf, sharedStems } from '../text/subject.js';
import { isAboutVariables, isAboutWholeMacro } from '../text/wording.js';
import { isInCapitals, wordCount } from '../text/words.js';
import { asRemark, readAbout } from './claims.js';
import { passagesOf } from './passages.js';
import { withoutCode } from './without-code.js';

/** A body with at most this many lines, and no empty one, counts as a single step. */
const SHORT_BODY = 10;

/** The offset of the first statement inside a body and its braces, or of their end if there is none. */
function firstStatementAt(node: Syntax.Node | null): number | undefined {
  if (node?.type !== 'body' && node?.type !== 'block') return node?.start;
  const first = node.statements.find((statement) => statement.type !== 'error' || statement.token.text !== '{');
  return first ? firstStatementAt(first) : node.end - 1;
}

function firstRun(macro: ParsedObject, layout: CommentLayout): { run: Run; nextLine: number } | null {
  if (!macro.body) return null;
  const nextLine = layout.index.lineAt(firstStatementAt(bodyOf(macro)) ?? macro.body.start);
  for (let line = macro.line; line < nextLine; line++) {
    const run = layout.trailing.get(line) ?? layout.runByFirstLine.get(line);
    if (run?.owner === macro && layout.linesOf(run).some(({ words }) => words)) return { run, nextLine };
  }
  return null;
}

/** Whether the rest of the body has a prose comment on a line of its own. That suggests one comment for each step. */
function hasLaterSteps(macro: ParsedObject, run: Run, layout: CommentLayout): boolean {
  const { comments } = layout.parsed;
  for (
    let at = indexFrom(comments, run.comments.at(-1)?.end ?? 0);
    (comments[at]?.start ?? macro.end) < macro.end;
    at++
  ) {
    const later = layout.runByFirstLine.get(comments[at]?.line ?? 0);
    if (later && layout.linesOf(later).some((line) => line.words && !isCode(line))) return true;
  }
  return false;
}

function isOneStep(from: number, { endLine }: ParsedObject, layout: CommentLayout): boolean {
  let last = endLine - 1;
  while (last > from && isBlankLine(layout, last)) last--;
  for (let line = from; line < last; line++) if (line - from >= SHORT_BODY || isBlankLine(layout, line)) return false;
  return true;
}

/** The comment that opens a macro's body, unless it only describes the statements directly below it. */
function commentInside(macro: ParsedObject, layout: CommentLayout): Line[] {
  const found = firstRun(macro, layout);
  if (!found) return [];
  const { run, nextLine } = found;
  const [passage] = passagesOf(run, layout);
  const lines = withoutCode(passage?.lines ?? [], macro.name);
  const words = lines[0]?.words;
  if (!words) return [];
  if (beginsWithName(lines, macro.name) || !run.comments[0]?.ownLine || /^usage\b/i.test(words)) return lines;

  const shared = sharedStems(openingOf(lines), macro.name).length;
  const code = layout.sourceLine(nextLine);
  const isSetup = /^\s*(?:local|global|if ?\( ?!?\$#|\w+ ?= ?"?\$1)/.test(code);
  const isBrief = lines.length === 1 && wordCount(words) <= 5 && !hasFullStop(words);
  // A few words above the declarations or the test of the arguments are about those.
  if (isSetup && shared === 0 && (isBrief || isAboutVariables(words))) return [];
  if (lines[0]?.shape === 'banner' && shared === 0) return [];
  if (isAboutWholeMacro(words)) return lines;

  const isSetApart = nextLine > run.last + 1 || !layout.linesOf(run).at(-1)?.words;
  if (!isSetApart && isBlankLine(layout, run.first - 1)) return [];
  if (/^(?:if|first)\b/i.test(words) && !isSetApart) return [];
  if (isSetApart || /^\s*(?:local|global)\b/.test(code) || shared >= 2) return lines;
  if (hasLaterSteps(macro, run, layout)) return [];
  return shared > 0 || isSetup || isOneStep(nextLine, macro, layout) ? lines : [];
}

/** Reads the comment that opens a body. A line in capitals with no word of the macro's name is a warning, not a summary. */
export function readInside(macro: ParsedObject, layout: CommentLayout): Doc | null {
  const lines = commentInside(macro, layout);
  const doc = readAbout(lines, macro);
  return doc && isInCapitals(doc.summary) && sharedStems(openingOf(lines), macro.name).length === 0
    ? asRemark(doc)
    : doc;
}
