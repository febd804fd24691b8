// The comment that follows an object on its line.
import { indexFrom, type ParsedObject } from '#parser';
import { type Doc, isDefinition } from '#semantics';
import type { CommentLayout } from '../layout.js';
import { isFileName } from '../text/metadata.js';
import { isRemark } from '../text/wording.js';
import { wordCount } from '../text/words.js';
import { readPlain } from './read.js';
import { withoutCode } from './without-code.js';

/** Whether the object is the last on its line. A comment at the end of a line belongs to the last statement. */
function isLastOnLine({ end, endLine, owner }: ParsedObject, { parsed: { objects } }: CommentLayout): boolean {
  const next = objects[indexFrom(objects, end)];
  return next?.line !== endLine || next.owner !== owner;
}

/**
 * Reads the comment at the end of the object's line. After a multi-line macro, such a comment only marks the end and is
 * ignored. One word is enough here: it is often the unit.
 */
export function readBeside(object: ParsedObject, layout: CommentLayout): Doc | null {
  const { line, endLine, owner, name, params, body } = object;
  const run = layout.trailing.get(line) ?? layout.trailing.get(endLine);
  if (run?.owner !== owner || (isDefinition(object) && endLine > line) || !isLastOnLine(object, layout)) return null;
  const lines = withoutCode(layout.linesOf(run), name);
  const words = lines[0]?.words;
  if (!words || isFileName(words) || (!body && isRemark(words))) return null;
  const doc = readPlain(lines, { name, params, isGuess: body !== null && (wordCount(words) > 1 || isRemark(words)) });
  return body || doc?.summary ? doc : null;
}
