import type { Block } from '#rst';
import type { Doc } from '#semantics';
import { isSynopsisAt } from '../text/asides.js';
import { AS_WRITTEN } from '../text/blocks.js';
import { type LabelledSection, splitAtLabels } from '../text/labels.js';
import { type Line, toLine, trimLines } from '../text/lines.js';
import { isFileName, isMachineText } from '../text/metadata.js';
import { labelled, sectionContent, toDoc } from '../text/sections.js';
import { endsOpen } from '../text/sentences.js';
import { isOnlyName, type Subject, withoutSubject } from '../text/subject.js';
import { summaryChoices } from '../text/summary.js';

/** Whether the line is a usage without a label. A call with numbers as its arguments is an example instead. */
function isBareUsage({ words }: Line, index: number, lines: Line[], name: string): boolean {
  return isSynopsisAt(lines, index, name) && !/[ (,]["-]?[\d.]+"?(?:$|[ ,)])/.test(words);
}

/** The lines without machine text, and without a title that only repeats the name. */
function textOf(source: Line[], name: string): Line[] {
  const text: Line[] = [];
  let count = 0;
  for (const line of source) {
    if (line.words ? isMachineText(line.words) : count === 0) continue;
    const isTitle =
      count++ < 3 && !endsOpen(text.at(-1)?.words ?? '') && (isOnlyName(line.words, name) || isFileName(line.words));
    if (!isTitle && (line.words || text.length > 0)) text.push(text.length === 0 ? withoutSubject(line, name) : line);
  }
  while (text.length > 1 && !text[text.length - 1]?.words) text.pop();
  return text;
}

function sectionsOf(source: Line[], name: string): LabelledSection[] {
  const sections = splitAtLabels(textOf(source, name));
  const usage: Line[] = [];
  for (const section of sections) {
    if (section.title !== null) continue;
    const calls = new Set(section.lines.filter((line, index, all) => isBareUsage(line, index, all, name)));
    for (const line of calls) usage.push(line);
    section.lines = section.lines.filter((line) => !calls.has(line));
  }
  return usage.length > 0 ? sections.toSpliced(1, 0, { title: 'Usage', lines: usage }) : sections;
}

/** Yields the possible summaries. A section that is labelled as the description comes before unlabelled text. */
function* choicesIn(sections: LabelledSection[], subject: Subject): Generator<string> {
  for (const { lines, isDescription } of sections)
    if (isDescription) yield* summaryChoices(lines, { ...subject, isGuess: false });
  const text = sections.flatMap(({ title, lines, isDescription }) => (title === null && !isDescription ? [lines] : []));
  yield* summaryChoices(
    text.flatMap((lines) => [...lines, toLine('', 0)]),
    subject,
  );
}

/** The sentences of free text that could be its summary, best first. */
export function plainChoices(source: Line[], subject: Subject): Generator<string> {
  return choicesIn(sectionsOf(source, subject.name), subject);
}

function isHelp({ title, lines }: LabelledSection): boolean {
  return /^(?:us|sy|ex|arg|par|ret|inp|outp)/i.test(title ?? '') && trimLines(lines).length > 0;
}

function blocksOf(sections: LabelledSection[], name: string): Block[] {
  return sections.flatMap((section) => labelled(section.title, sectionContent(section, [name], AS_WRITTEN)));
}

/**
 * Reads free text about a macro, a variable or a file. If `subject.isGuess`, text with no summary and no help section
 * is only a remark.
 */
export function readPlain(source: Line[], subject: Subject): Doc | null {
  const sections = sectionsOf(source, subject.name);
  const [summary = ''] = choicesIn(sections, subject);
  const style = summary || !subject.isGuess || sections.some(isHelp) ? 'plain' : 'remark';
  return toDoc(style, summary, blocksOf(sections, subject.name));
}

/** Like `readPlain`, but with a summary that is already chosen. */
export function toPlainDoc(source: Line[], name: string, summary: string): Doc | null {
  return toDoc('plain', summary, blocksOf(sectionsOf(source, name), name));
}
