// Whether a comment heads a group of macros, and describes none of them.
import { isLabel } from '../text/labels.js';
import { isCredit, isDated, isFileName, isLicence } from '../text/metadata.js';
import { hasFullStop } from '../text/sentences.js';
import { beginsWithName, coversName, openingOf, sharedStems, singlesOut, subjectOf } from '../text/subject.js';
import { isRemark, pointsAtSeveral, speaksOfSeveral, speaksOfVariables } from '../text/wording.js';
import { hasLetters, isInCapitals, wordCount } from '../text/words.js';
import type { Approach, Passage } from './passages.js';

const MAX_TITLE_WORDS = 8;
/** So many of the next macros tell whether a comment is theirs too. */
const LOOK_AHEAD = 4;

/** The macros after the one at `index`, up to the first that has a comment above it. */
export function uncommentedAfter(approaches: Approach[], index: number, limit: number): Approach[] {
  let end = index + 1;
  while (end <= index + limit && approaches[end]?.passages.length === 0 && !approaches[end]?.macro.docstring) end++;
  return approaches.slice(index + 1, end);
}

function mayBeHeading({ lines }: Passage, name: string, macroNames: ReadonlySet<string>): boolean {
  const [first] = lines;
  if (!first || !hasLetters(first.words, 2) || beginsWithName(lines, name) || macroNames.has(subjectOf(first) ?? ''))
    return false;
  const { words } = first;
  return (
    !isLabel(first) &&
    !words.includes('!!') &&
    ![isCredit, isDated, isFileName, isLicence, isRemark].some((is) => is(words))
  );
}

/** One short line without a full stop. */
function titleLength({ lines }: Passage): number {
  const [first] = lines;
  const count = first && lines.length === 1 && !hasFullStop(first.words) ? wordCount(first.words) : 0;
  return count <= MAX_TITLE_WORDS ? count : 0;
}

/** For a passage that another comment, or other code, parts from the first macro below it. */
function isHeadingFromAfar(passage: Passage, { macro }: Approach): boolean {
  const words = passage.lines[0]?.words ?? '';
  if (speaksOfVariables(words) || (passage.touchesCode && !passage.isFramed)) return false;
  if (speaksOfSeveral(words)) return passage.lines.length <= 4;
  return (
    titleLength(passage) > 0 && (passage.isFramed || isInCapitals(words)) && sharedStems(words, macro.name).length < 2
  );
}

/** For the passage directly above a macro, which describes that macro unless there is evidence against. */
function isHeadingNearby(passage: Passage, approaches: Approach[], index: number): boolean {
  const { macro, gap } = approaches[index] as Approach;
  const next = approaches[index + 1];
  const words = passage.lines[0]?.words ?? '';
  // `br` and `ubr` are one command, and no group.
  const others = uncommentedAfter(approaches, index, LOOK_AHEAD)
    .map((other) => other.macro.name)
    .filter((name) => !name.endsWith(macro.name) && !(name.startsWith('_') && name.includes(macro.name)));
  const isOwn = singlesOut(openingOf(passage.lines), macro.name, others);
  const isSetOff = passage.isFramed || gap > 0 || isInCapitals(words);
  const length = titleLength(passage);
  const isPacked = macro.endLine === macro.line && next?.macro.line === macro.line + 1;
  if (pointsAtSeveral(words)) return true;
  if (speaksOfSeveral(words)) {
    if (isSetOff) return !isOwn || length > 0;
    const isShortOverMany = others.length === LOOK_AHEAD && length > 0 && length <= 4;
    return others.length > 0 && (!isOwn || isShortOverMany);
  }

  // A title is a noun, which no article follows.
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

/** `passage` is one of those of the approach at `index`. */
export function isHeading(
  passage: Passage,
  approaches: Approach[],
  index: number,
  macroNames: ReadonlySet<string>,
): boolean {
  const approach = approaches[index];
  if (!approach || !mayBeHeading(passage, approach.macro.name, macroNames)) return false;
  return passage === approach.nearest
    ? isHeadingNearby(passage, approaches, index)
    : isHeadingFromAfar(passage, approach);
}
