// Whether a comment heads a group of macros, and describes none of them.
import { isLabel } from '../text/labels.js';
import { isCredit, isDated, isFileName, isLicence } from '../text/metadata.js';
import { hasFullStop } from '../text/sentences.js';
import { beginsWithName, coversName, fitsBest, openingOf, sharedStems, subjectOf } from '../text/subject.js';
import { isAboutSeveral, isAboutVariables, isRemark, mayBeAboutSeveral } from '../text/wording.js';
import { hasLetters, isInCapitals, wordCount } from '../text/words.js';
import type { Passage, Preamble } from './passages.js';

const MAX_TITLE_WORDS = 8;
/** How many of the following macros are examined to decide whether a comment covers them too. */
const LOOK_AHEAD = 4;

/** The macros after the one at `index`, up to the first that has a comment above it. */
export function uncommentedAfter(preambles: Preamble[], index: number, limit: number): Preamble[] {
  let end = index + 1;
  while (end <= index + limit && preambles[end]?.passages.length === 0 && !preambles[end]?.macro.docstring) end++;
  return preambles.slice(index + 1, end);
}

function mayBeHeading({ lines }: Passage, name: string, macroNames: ReadonlySet<string>): boolean {
  const [first] = lines;
  if (!first || !hasLetters(first.words) || beginsWithName(lines, name) || macroNames.has(subjectOf(first) ?? ''))
    return false;
  const { words } = first;
  return (
    !isLabel(first) &&
    !words.includes('!!') &&
    ![isCredit, isDated, isFileName, isLicence, isRemark].some((is) => is(words))
  );
}

/** The number of words if the passage is one short line without a full stop, or else 0. */
function titleLength({ lines }: Passage): number {
  const [first] = lines;
  const count = first && lines.length === 1 && !hasFullStop(first.words) ? wordCount(first.words) : 0;
  return count <= MAX_TITLE_WORDS ? count : 0;
}

/** Decides for a passage that is separated from the macro below it by another comment or by code. */
function isDistantHeading(passage: Passage, { macro }: Preamble): boolean {
  const words = passage.lines[0]?.words ?? '';
  if (isAboutVariables(words) || (passage.touchesCode && !passage.isFramed)) return false;
  if (mayBeAboutSeveral(words)) return passage.lines.length <= 4;
  return (
    titleLength(passage) > 0 && (passage.isFramed || isInCapitals(words)) && sharedStems(words, macro.name).length < 2
  );
}

/** Decides for the passage directly above a macro. By default it describes that macro and is not a heading. */
function isNearbyHeading(passage: Passage, preambles: Preamble[], index: number): boolean {
  const { macro, gap } = preambles[index] as Preamble;
  const next = preambles[index + 1];
  const words = passage.lines[0]?.words ?? '';
  // Variants such as `br` and `ubr` count as one command, not as a group.
  const others = uncommentedAfter(preambles, index, LOOK_AHEAD)
    .map((other) => other.macro.name)
    .filter((name) => !name.endsWith(macro.name) && !(name.startsWith('_') && name.includes(macro.name)));
  const isOwn = fitsBest(openingOf(passage.lines), macro.name, others);
  const isSetOff = passage.isFramed || gap > 0 || isInCapitals(words);
  const length = titleLength(passage);
  const isPacked = macro.endLine === macro.line && next?.macro.line === macro.line + 1;
  if (isAboutSeveral(words)) return true;
  if (mayBeAboutSeveral(words)) {
    if (isSetOff) return !isOwn || length > 0;
    const isShortOverMany = others.length === LOOK_AHEAD && length > 0 && length <= 4;
    return others.length > 0 && (!isOwn || isShortOverMany);
  }

  // An article after the first word shows a sentence ("Open the valve"), not a title.
  const isTitle = length > 0 && !/^\S+ (?:the|an?) /.test(words);
  if (others.length === 0) {
    // Some authors frame each macro's description.
    const isHabit = !next || next.nearest?.isFramed === true;
    const longest = isHabit ? 2 : 4;
    const hasOwnSigns = isOwn || (isHabit && gap === 0);
    return passage.isFramed && isTitle && length <= (hasOwnSigns ? longest / 2 : longest);
  }
  if (length > 0 && length <= 2 && (isSetOff || (isPacked && others.length === LOOK_AHEAD))) return true;
  if (isTitle && passage.lines[0]?.shape === 'banner' && !coversName(words, macro.name)) return true;
  if (isOwn || passage.lines.length > 1 || hasFullStop(words)) return false;
  if (isPacked) return !/ an? /.test(words);
  const fitsOthers = others.some((name) => sharedStems(words, name).length > 0);
  return isSetOff && isTitle && (length <= (passage.isFramed ? 4 : 3) || fitsOthers);
}

/** Whether `passage`, which belongs to the preamble at `index`, is a heading. */
export function isHeading(
  passage: Passage,
  preambles: Preamble[],
  index: number,
  macroNames: ReadonlySet<string>,
): boolean {
  const preamble = preambles[index];
  if (!preamble || !mayBeHeading(passage, preamble.macro.name, macroNames)) return false;
  return passage === preamble.nearest
    ? isNearbyHeading(passage, preambles, index)
    : isDistantHeading(passage, preamble);
}
