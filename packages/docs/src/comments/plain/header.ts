// The comments at the top of a file that describe the file.
import { type Doc, isDefinition } from '#semantics';
import type { CommentLayout } from '../layout.js';
import { definedName, isMostlyCode } from '../text/code.js';
import { type Line, paragraphsOf, toLine, toRuler, trimLines } from '../text/lines.js';
import { isCredit, isDated, isFileName, isLicence, isMachineText } from '../text/metadata.js';
import { hasFullStop } from '../text/sentences.js';
import { beginsWithName, openingOf, sharedStems } from '../text/subject.js';
import { isAboutVariables, isRemark, mayBeAboutSeveral, mentionsFile } from '../text/wording.js';
import { wordCount } from '../text/words.js';
import { entriesIn } from './entries.js';
import { type Passage, passagesOf } from './passages.js';
import { plainChoices, toPlainDoc } from './read.js';
import { withoutCode } from './without-code.js';

export interface Header {
  /** Reads the header on demand, since a header in another comment style may replace it. */
  readDoc(): Doc | null;
  /** The sentences that could be its summary, best first. */
  choices: string[];
  /** Its last line in the file, or 0. */
  endLine: number;
}

const MAX_CHOICES = 3;

/** Whether the lines contain something that only a header has: the file's name, a licence, or credits. */
function hasFileMarks(lines: Line[]): boolean {
  const isMark = ({ words }: Line): boolean =>
    isFileName(words) || isLicence(words) || mentionsFile(words) || /^\S+\.mac\b/i.test(words);
  return lines.some(isMark) || lines.filter(({ words }) => isDated(words) || isCredit(words)).length > 1;
}

function isTitle({ lines }: Passage): boolean {
  const [first] = lines;
  return !!first && lines.length === 1 && wordCount(first.words) <= 5 && !hasFullStop(first.words);
}

/** The first characters of the ruler above a title, or of its banner. */
function frameOf({ lines: [first] }: Passage, layout: CommentLayout): string {
  return first ? layout.sourceLine(first.number - Number(first.shape === 'text')).slice(0, 4) : '';
}

/** The frames of the titles that come after the file's first statement. */
function laterFrames(layout: CommentLayout): Set<string> {
  const later = layout.runs.filter(({ owner, first }) => !owner && first > layout.firstCodeLine);
  const titles = later
    .flatMap((run) => passagesOf(run, layout))
    .filter((passage) => passage.isFramed && isTitle(passage));
  return new Set(titles.map((title) => frameOf(title, layout)));
}

/** Whether the first prose comment after the first statement is directly above a command, and so describes a step. */
function hasStepComment(layout: CommentLayout): boolean {
  const next = layout.runs.find(
    (run) => !run.owner && run.first > layout.firstCodeLine && !isMostlyCode(layout.linesOf(run)),
  );
  return next !== undefined && /^\s*(?!r?def\b)\w/.test(layout.sourceLine(next.last + 1));
}

/** Whether the passage describes the first statement and not the file. `isFirst` means that no text precedes it. */
function isAboutCode(passage: Passage, isFirst: boolean, layout: CommentLayout, fileName: string): boolean {
  const { lines, isFramed } = passage;
  const { firstCodeLine, parsed } = layout;
  const object = parsed.objects.find(({ line }) => line === firstCodeLine);
  const opening = openingOf(lines);
  const gap = firstCodeLine - passage.run.last - 1;
  if (object && isDefinition(object)) {
    if (!isFirst || beginsWithName(lines, object.name)) return true;
    if (isFramed && isTitle(passage) && !mayBeAboutSeveral(opening) && sharedStems(opening, fileName).length === 0)
      return true;
    const isSigned = lines.some(({ words }) => isDated(words) || isCredit(words));
    return gap === 0
      ? !isSigned && !mayBeAboutSeveral(opening)
      : sharedStems(opening, object.name).length > sharedStems(opening, fileName).length + 1;
  }
  if (gap > 0 || lines.length > 2) return false;
  if (!isFirst) return true;
  const isOnFile = isFramed || mayBeAboutSeveral(opening) || sharedStems(opening, fileName).length > 0;
  if (isOnFile) return false;
  const statement = layout.sourceLine(firstCodeLine);
  const setsVariable = object !== undefined || /^\s*\w+(?:\[.*\])? *=/.test(statement);
  return setsVariable || sharedStems(opening, statement).length > 1 || hasStepComment(layout);
}

function passagesBeforeCode(layout: CommentLayout): Passage[] {
  return layout.runs
    .filter(({ first }) => first < layout.firstCodeLine)
    .flatMap((run) => passagesOf(run, layout))
    .map((passage) => ({ ...passage, lines: trimLines(passage.lines.filter(({ words }) => !isMachineText(words))) }))
    .filter(({ lines }) => lines.length > 0);
}

function textBeforeCode(lines: Line[], followsText: boolean): Line[] {
  if (!lines.some(definedName) && !isMostlyCode(lines)) return lines;
  const end = lines.findIndex(definedName);
  const before = end < 0 ? lines : lines.slice(0, end);
  return followsText && paragraphsOf(before).length <= 1 ? [] : withoutCode(before, '');
}

function macroNamesOf({ parsed }: CommentLayout): Set<string> {
  return new Set(parsed.objects.filter(isDefinition).map(({ name }) => name));
}

function hasText(lines: Line[]): boolean {
  return lines.some(({ words }) => wordCount(words) > 1 && !isCredit(words) && !isFileName(words));
}

/** The passages before a file's first statement, up to the first that heads a section or describes that code. */
function headerPassages(layout: CommentLayout, fileName: string): Passage[] {
  const passages = passagesBeforeCode(layout);
  const { comments } = layout.parsed;
  const macroNames = macroNamesOf(layout);
  const [firstMacro = ''] = macroNames;
  const frames = laterFrames(layout);
  const firstText = passages.findIndex(({ lines }) => hasText(lines));
  const followsOtherStyle = comments[0] !== layout.runs[0]?.comments[0];

  const end = passages.findIndex((passage, index) => {
    const { lines, isFramed } = passage;
    const words = lines[0]?.words ?? '';
    if (hasFileMarks(lines) || entriesIn(lines, macroNames).size > 1) return false;
    const followsText = firstText >= 0 && index > firstText;
    if (isAboutVariables(words) && (followsText || isTitle(passage))) return true;
    if (
      followsText &&
      (beginsWithName(lines, firstMacro) || (isTitle(passage) && (isFramed || mayBeAboutSeveral(words))))
    )
      return true;
    // A title in the same frame as later ones is the first of the headings, unless it has a word of the file's name.
    if (
      isTitle(passage) &&
      isFramed &&
      frames.has(frameOf(passage, layout)) &&
      sharedStems(words, fileName).length === 0
    )
      return true;
    return index === passages.length - 1 && isAboutCode(passage, index === 0 && !followsOtherStyle, layout, fileName);
  });
  return end < 0 ? passages : passages.slice(0, end);
}

/** The lines before a long notice, such as "Please do not edit…". All that follows counts as part of the notice. */
function beforeNotice(lines: Line[]): Line[] {
  const notice = paragraphsOf(lines).find((paragraph) => paragraph.length > 2 && isRemark(paragraph[0]?.words ?? ''));
  return notice?.[0] ? lines.slice(0, lines.indexOf(notice[0])) : lines;
}

/** Removes a list of the macros in `names`. The entry of the macro with the file's name stays: it may describe the file. */
function withoutEntries(lines: Line[], names: ReadonlySet<string>, fileName: string): Line[] {
  const entries = entriesIn(lines, names);
  if (entries.size < 2) return lines;
  entries.delete(fileName);
  const listed = new Set([...entries.values()].flat().map(({ number }) => number));
  return lines.filter(({ number }) => !listed.has(number));
}

export function readHeader(layout: CommentLayout, fileName: string): Header {
  const passages = headerPassages(layout, fileName);
  let followsText = false;
  const texts = passages.map(({ lines }) => {
    const text = textBeforeCode(lines, followsText);
    followsText ||= hasText(text);
    return text;
  });
  const joined = (parts: Line[][]): Line[] => parts.flatMap((lines) => [...lines, toRuler(toLine('', 0))]);
  const names = macroNamesOf(layout);
  const prose = joined(texts.map((lines) => withoutEntries(beforeNotice(lines), names, fileName)));
  const choices: string[] = [];
  for (const choice of plainChoices(prose, { name: fileName, isGuess: true }))
    if (choices.push(choice) === MAX_CHOICES) break;
  const endLine = passages.at(-1)?.lines.at(-1)?.number ?? 0;
  return { readDoc: () => toPlainDoc(joined(texts), fileName, choices[0] ?? ''), choices, endLine };
}
