// The comment that follows an object on its line.
import { indexFrom, type ParsedObject } from '#parser';
import { type Doc, isDefinition } from '#semantics';
import type { CommentLayout } from '../layout.js';
import { isFileName } from '../text/metadata.js';
import { isRemark } from '../text/wording.js';
import { wordCount } from '../text/words.js';
import { readPlain } from './read.js';
import { withoutCode } from './without-code.js';

/** Of several statements on a line, the comment follows the last. */
function isLastOnLine({ end, endLine, owner }: ParsedObject, { parsed: { objects } }: CommentLayout): boolean {
  const next = objects[indexFrom(objects, end)];
  return next?.line !== endLine || next.owner !== owner;
}

/** After a macro of many lines it only marks the end. One word is enough here: it is often the unit. */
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
