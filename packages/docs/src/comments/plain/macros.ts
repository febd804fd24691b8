// The plain comments of a macro at top level, from the surest place to the least sure.
import type { ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import { chooseDoc } from '../choose.js';
import type { CommentLayout } from '../layout.js';
import { type Line, toLine } from '../text/lines.js';
import { coversName, sharedStems, singlesOut } from '../text/subject.js';
import { speaksOfFile, speaksOfSeveral, speaksOfWholeMacro } from '../text/wording.js';
import { wordCount } from '../text/words.js';
import { commentsAbove, isSentenceFragment } from './above.js';
import { readBeside } from './beside.js';
import { asRemark, type Claims, readAbout } from './claims.js';
import { readInside } from './inside.js';
import type { Approach, Passage } from './passages.js';

export interface MacroSurroundings {
  layout: CommentLayout;
  claims: Claims;
  approaches: Approach[];
  macroNames: ReadonlySet<string>;
  fileName: string;
  /** The first macro that has the file's name. */
  namesake: ParsedObject | undefined;
  /** The sentences that could be the file's summary. */
  headerChoices: string[];
  /** The headings that stand directly above a macro. One that is not shown over a group is kept as a remark. */
  nearHeadings: ReadonlySet<Passage>;
}

/** The sentence of the header that describes the macro, where the file is plainly there for that one. */
function sentenceFromHeader({ macro }: Approach, around: MacroSurroundings): Line[] {
  const { approaches, headerChoices, fileName } = around;
  const { name } = macro;
  const isFirst = macro === approaches[0]?.macro;
  const isNamesake = macro === around.namesake;
  if (!isFirst && !isNamesake) return [];
  // A title such as "Utility macros" may come before it.
  const sentence = headerChoices.find((choice) => !speaksOfSeveral(choice) || wordCount(choice) > 4);
  if (!sentence || speaksOfFile(sentence) || speaksOfSeveral(sentence) || /\b(?:macros|support)\b/i.test(sentence))
    return [];
  const others = approaches.slice(1).map((other) => other.macro.name);
  const fits =
    others.length === 0
      ? speaksOfWholeMacro(sentence) || sharedStems(`${sentence} ${fileName}`, name).length > 0
      : coversName(sentence, name) && singlesOut(sentence, name, others);
  // The sentence may name other macros of the file as well.
  const isShared = approaches.some((other) =>
    sharedStems(sentence, other.macro.name).some((stem) => !name.toLowerCase().includes(stem)),
  );
  return (isNamesake && !(isShared && / and /.test(sentence))) || fits ? [toLine(sentence, 0)] : [];
}

export function describeMacro(approach: Approach, around: MacroSurroundings): Doc | null {
  const { layout, claims, macroNames, nearHeadings } = around;
  const { macro } = approach;
  const above = commentsAbove(approach, layout, macroNames, ({ lines }) => claims.isFree(lines));
  function take(lines: Line[]): Doc | null {
    const doc = readAbout(lines, macro);
    if (doc?.summary || lines === above.nearest) claims.claim(lines);
    return doc;
  }
  const nearest = take(above.nearest);
  const isRemark =
    (approach.nearest && nearHeadings.has(approach.nearest)) || isSentenceFragment(above.nearest, approach, layout);
  const inside = readInside(macro, layout);
  // Two words above a macro are only a label where its body opens with a description.
  const isLabel = !!inside?.summary && wordCount(nearest?.summary ?? '') <= 2;
  return chooseDoc([
    readBeside(macro, layout),
    take(above.named),
    nearest && (isRemark || isLabel) ? asRemark(nearest) : nearest,
    () => claims.takeEntry(macro),
    inside,
    () => take(above.afar),
    () => readAbout(sentenceFromHeader(approach, around), macro),
  ]);
}
