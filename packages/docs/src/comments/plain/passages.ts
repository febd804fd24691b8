import type { ParsedObject } from '#parser';
import { isDefinition } from '#semantics';
import { type CommentLayout, filledLineAbove, isBlankLine, ownLineOf, type Run } from '../layout.js';
import { type Line, paragraphsOf, trimLines } from '../text/lines.js';
import { beginsWithName, openingOf, sharedStems } from '../text/subject.js';
import { mayBeAboutSeveral } from '../text/wording.js';
import { withoutCode } from './without-code.js';

/** The lines of a run of comments between two of its rulers. */
export interface Passage {
  lines: Line[];
  run: Run;
  /** It is a banner, is underlined, follows a rule on its line, or has a ruler on either side. */
  isFramed: boolean;
  /** Code begins in the line after its run, and no passage lies between. */
  touchesCode: boolean;
}

/** A macro, with the comments between it and the macro before it. */
export interface Preamble {
  macro: ParsedObject;
  /** The comments, without commented-out code. */
  passages: Passage[];
  /** The last passage, if only empty lines and rulers separate it from the macro. */
  nearest: Passage | undefined;
  /** The number of empty lines above the macro. */
  gap: number;
}

const MAX_GAP = 3;

export function passagesOf(run: Run, layout: CommentLayout): Passage[] {
  const all = layout.linesOf(run);
  const passages: Passage[] = [];
  let start = 0;
  for (let index = 0; index <= all.length; index++) {
    const line = all[index];
    if (line && line.shape !== 'ruler' && line.shape !== 'banner') continue;
    const lines = trimLines(all.slice(start, index));
    const isRuled = all[start - 1]?.shape === 'ruler' && line?.shape === 'ruler';
    const [first] = lines;
    const followsRule = first && lines.length === 1 && /^\s*#[^\w\s]{4}/.test(layout.sourceLine(first.number));
    if (first)
      passages.push({ lines, run, touchesCode: false, isFramed: isRuled || followsRule || first.shape === 'heading' });
    if (line?.shape === 'banner') passages.push({ lines: [line], run, touchesCode: false, isFramed: true });
    start = index + 1;
  }
  const last = passages.at(-1);
  if (last) last.touchesCode = /^\s*[^\s#]/.test(layout.sourceLine(run.last + 1));
  return passages;
}

/** The passage that ends in the line above a statement, if the statement has its line to itself. */
export function passageTouching(object: ParsedObject, layout: CommentLayout): Passage | undefined {
  const run = layout.runByLastLine.get((ownLineOf(layout, object) ?? 0) - 1);
  return run?.owner === object.owner ? passagesOf(run, layout).at(-1) : undefined;
}

/** Divides a passage whose first paragraph introduces several macros, and whose later ones are about the first. */
function splitOffIntroduction(passage: Passage, name: string, macroNames: ReadonlySet<string>): Passage[] {
  const { lines } = passage;
  const [first, ...rest] = lines.length > 2 ? paragraphsOf(lines) : [];
  if (!first || rest.length === 0) return [passage];
  const opening = openingOf(first);
  const listsMacros = (opening.match(/\w+/g) ?? []).slice(0, 4).filter((word) => macroNames.has(word)).length >= 3;
  if (!listsMacros && beginsWithName(first, name)) return [passage];
  const shared = sharedStems(opening, name).length;
  const isIntroduction = listsMacros || (mayBeAboutSeveral(first[0]?.words ?? '') && shared < 2);
  const titled =
    shared === 0 ? rest.find(([line]) => line?.words === name && line.indent <= (first[0]?.indent ?? 0)) : undefined;
  const [cut] = titled ?? (isIntroduction ? rest.at(-1) : undefined) ?? [];
  const at = cut ? lines.indexOf(cut) : -1;
  if (at < 0) return [passage];
  return [
    { ...passage, lines: trimLines(lines.slice(0, at)), touchesCode: false },
    { ...passage, lines: lines.slice(at), isFramed: false },
  ];
}

/** Whether the passage begins directly below other code. Unless it also touches the code below, it is about that above. */
function trailsCode({ lines, run, isFramed }: Passage, layout: CommentLayout): boolean {
  return !isFramed && lines[0]?.number === run.first && run.first > 1 && !isBlankLine(layout, run.first - 1);
}

/** The preamble of each top-level macro, in order. */
export function preamblesOf(layout: CommentLayout, macroNames: ReadonlySet<string>): Preamble[] {
  const runs = layout.runs.filter(({ owner }) => !owner);
  let at = 0;
  return layout.parsed.objects
    .filter((object) => isDefinition(object) && !object.owner)
    .map((macro) => {
      const passages: Passage[] = [];
      for (let run = runs[at]; run && run.last < macro.line; run = runs[++at])
        for (const passage of passagesOf(run, layout)) {
          const lines = withoutCode(passage.lines, macro.name);
          passages.push(...splitOffIntroduction({ ...passage, lines }, macro.name, macroNames));
        }
      const line = ownLineOf(layout, macro);
      const above = line && filledLineAbove(layout, line, MAX_GAP);
      const last = passages.at(-1);
      const gap = line && above ? line - above - 1 : 0;
      const isNear = last?.run.last === above && last.lines.length > 0 && !(gap > 0 && trailsCode(last, layout));
      const nearest = isNear ? last : undefined;
      return { macro, passages: passages.filter(({ lines }) => lines.length > 0), nearest, gap };
    });
}
