// Chooses among the plain comments of a top-level macro, from the most reliable position to the least.
import type { ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import { chooseDoc } from '../choose.js';
import type { CommentLayout } from '../layout.js';
import { type Line, toLine } from '../text/lines.js';
import { coversName, fitsBest, sharedStems } from '../text/subject.js';
import { isAboutWholeMacro, mayBeAboutSeveral, mentionsFile } from '../text/wording.js';
import { wordCount } from '../text/words.js';
import { commentsAbove, isSentenceFragment } from './above.js';
import { readBeside } from './beside.js';
import { asRemark, type Claims, readAbout } from './claims.js';
import { readInside } from './inside.js';
import type { Passage, Preamble } from './passages.js';

export interface MacroSurroundings {
  layout: CommentLayout;
  claims: Claims;
  preambles: Preamble[];
  macroNames: ReadonlySet<string>;
  fileName: string;
  /** The first macro that has the file's name. */
  namesake: ParsedObject | undefined;
  /** The sentences that could be the file's summary. */
  headerChoices: string[];
  /** The headings that stand directly above a macro. One that is not shown over a group is kept as a remark. */
  nearHeadings: ReadonlySet<Passage>;
}

/** The header's sentence that describes the macro, if the file clearly exists for that macro. */
function sentenceFromHeader({ macro }: Preamble, around: MacroSurroundings): Line[] {
  const { preambles, headerChoices, fileName } = around;
  const { name } = macro;
  const isFirst = macro === preambles[0]?.macro;
  const isNamesake = macro === around.namesake;
  if (!isFirst && !isNamesake) return [];
  // A title such as "Utility macros" may come before it.
  const sentence = headerChoices.find((choice) => !mayBeAboutSeveral(choice) || wordCount(choice) > 4);
  if (!sentence || mentionsFile(sentence) || mayBeAboutSeveral(sentence) || /\b(?:macros|support)\b/i.test(sentence))
    return [];
  const others = preambles.slice(1).map((other) => other.macro.name);
  const fits =
    others.length === 0
      ? isAboutWholeMacro(sentence) || sharedStems(`${sentence} ${fileName}`, name).length > 0
      : coversName(sentence, name) && fitsBest(sentence, name, others);
  // The sentence may name other macros of the file as well.
  const isShared = preambles.some((other) =>
    sharedStems(sentence, other.macro.name).some((stem) => !name.toLowerCase().includes(stem)),
  );
  return (isNamesake && !(isShared && / and /.test(sentence))) || fits ? [toLine(sentence, 0)] : [];
}

export function describeMacro(preamble: Preamble, around: MacroSurroundings): Doc | null {
  const { layout, claims, macroNames, nearHeadings } = around;
  const { macro } = preamble;
  const above = commentsAbove(preamble, layout, macroNames, ({ lines }) => claims.isFree(lines));
  function take(lines: Line[]): Doc | null {
    const doc = readAbout(lines, macro);
    if (doc?.summary || lines === above.nearest) claims.claim(lines);
    return doc;
  }
  const nearest = take(above.nearest);
  const isRemark =
    (preamble.nearest && nearHeadings.has(preamble.nearest)) || isSentenceFragment(above.nearest, preamble, layout);
  const inside = readInside(macro, layout);
  // If the body opens with a description, one or two words above the macro are only a label.
  const isLabel = !!inside?.summary && wordCount(nearest?.summary ?? '') <= 2;
  return chooseDoc([
    readBeside(macro, layout),
    take(above.named),
    nearest && (isRemark || isLabel) ? asRemark(nearest) : nearest,
    () => claims.takeEntry(macro),
    inside,
    () => take(above.distant),
    () => readAbout(sentenceFromHeader(preamble, around), macro),
  ]);
}
