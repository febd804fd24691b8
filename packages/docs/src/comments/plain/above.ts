// The comments above a macro that belong to it.
import type { ParsedObject } from '#parser';
import type { CommentLayout } from '../layout.js';
import type { Line } from '../text/lines.js';
import { isLicence } from '../text/metadata.js';
import { hasFullStop } from '../text/sentences.js';
import { beginsWithName, coversName, mentions, openingOf, sharedStems, subjectOf } from '../text/subject.js';
import { isAboutVariables, mayBeAboutSeveral } from '../text/wording.js';
import { isInCapitals, wordCount } from '../text/words.js';
import { entriesIn } from './entries.js';
import type { Passage, Preamble } from './passages.js';

const MAX_DECLARATIONS = 4;

/** The lines of a passage that describe the macro: none if it describes another, and only its entry if it is a list. */
export function linesAbout(lines: Line[], { name }: ParsedObject, macroNames: ReadonlySet<string>): Line[] {
  const [first, second] = lines;
  if (!first) return [];
  const entries = second ? entriesIn(lines, macroNames) : new Map<string, Line[]>();
  if (beginsWithName(lines, name)) {
    const isList = [...entries].some(([other, entry]) => other !== name && entry[0]?.number === second?.number);
    return isList ? (entries.get(name) ?? []) : lines;
  }
  const isAnother = macroNames.has(subjectOf(first) ?? '') && !mentions(lines.slice(0, 2), name);
  return entries.size > 1 || isAnother ? [] : lines;
}

/** Whether only a few `global` lines lie between the passage and the macro, and the passage is not about them. */
function precedesOwnGlobals({ lines, run }: Passage, { line, name }: ParsedObject, layout: CommentLayout): boolean {
  if (line - run.last - 1 > MAX_DECLARATIONS) return false;
  const between = Array.from({ length: line - run.last - 1 }, (_, at) => layout.sourceLine(run.last + 1 + at));
  if (between.length === 0 || !between.every((text) => /^\s*global\s/.test(text))) return false;
  const opening = openingOf(lines);
  return sharedStems(opening, between.join().replaceAll('global', '')).length <= sharedStems(opening, name).length;
}

/** Whether a passage further up contains the words of the macro's name, or is directly above the macro's globals. */
function fitsFromDistance(passage: Passage, macro: ParsedObject, layout: CommentLayout): boolean {
  const words = passage.lines[0]?.words ?? '';
  if (isAboutVariables(words) || mayBeAboutSeveral(words) || isInCapitals(words)) return false;
  const below = layout.sourceLine(passage.run.last + 1);
  const isCloser = sharedStems(words, macro.name).length > Math.max(1, sharedStems(words, below).length);
  return (isCloser && coversName(words, macro.name)) || precedesOwnGlobals(passage, macro, layout);
}

/** Whether the lines are a few words, an empty line away from the macro, that share no word with its code. */
export function isSentenceFragment(lines: Line[], { macro, gap }: Preamble, layout: CommentLayout): boolean {
  const words = lines.length === 1 ? (lines[0]?.words ?? '') : '';
  if (gap === 0 || !/^[ -~]+$/.test(words) || wordCount(words) > 5 || hasFullStop(words) || / (?:the|an?) /.test(words))
    return false;
  return sharedStems(words, layout.parsed.code.text.slice(macro.start, macro.end)).length === 0;
}

/** The candidates, best first: a passage that names the macro, the nearest passage, and a matching one further up. */
export function commentsAbove(
  { macro, passages, nearest, gap }: Preamble,
  layout: CommentLayout,
  macroNames: ReadonlySet<string>,
  isFree: (passage: Passage) => boolean,
): { named: Line[]; nearest: Line[]; distant: Line[] } {
  const about = (passage: Passage | undefined): Line[] => linesAbout(passage?.lines ?? [], macro, macroNames);
  const free = passages.filter(
    (passage) => isFree(passage) && !(gap > 0 && passage.lines.some(({ words }) => isLicence(words))),
  );
  const named = free.findLast((passage) => passage !== nearest && beginsWithName(passage.lines, macro.name));
  // The name may be alone in a box, with the text below it.
  const below = named && named.lines.length <= 2 ? free[free.indexOf(named) + 1] : undefined;
  const isJoined = below !== undefined && below.run === named?.run;
  const isNearestNamed = nearest !== undefined && beginsWithName(nearest.lines, macro.name);
  const distant = free.findLast(
    (passage) => passage !== nearest && passage !== named && fitsFromDistance(passage, macro, layout),
  );
  const namedLines = [...about(named), ...(isJoined ? about(below) : [])];
  const nearestLines = nearest && free.includes(nearest) && !(isJoined && below === nearest) ? about(nearest) : [];
  return isNearestNamed && nearestLines.length > 0
    ? { named: nearestLines, nearest: namedLines, distant: about(distant) }
    : { named: namedLines, nearest: nearestLines, distant: about(distant) };
}
