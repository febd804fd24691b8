import { flatMap } from '../../sorting.js';
import type { Doc } from '../../types.js';
import { AS_WRITTEN } from '../text/blocks.js';
import { splitAtLabels } from '../text/labels.js';
import { type Line, trimLines } from '../text/lines.js';
import { labelled, sectionContent, toDoc } from '../text/sections.js';
import { summarize } from '../text/summary.js';
import { isFileName, isMachineText, isOnlyName } from '../text/wording.js';
import { isCallOf } from '../usage/calls.js';
import { withoutSubject } from './subject.js';

/** `name <a> [b]` on a line of its own is a usage, even with no label. */
function isBareUsage(line: Line, name: string): boolean {
  const { words } = line;
  if (!words.startsWith(name) || !isCallOf(words, name) || withoutSubject(line, name) !== line) return false;
  return /^(?: \S+)*? [[<]/.test(words.slice(name.length)) && /[\]>.]$/.test(words);
}

/**
 * Reads free text about the macro, variable or file called `name`. Unless `isCertain`, text that has neither a
 * summary nor a labelled section is no doc.
 */
export function readPlain(source: Line[], name: string, isCertain = false): Doc | null {
  const lines = trimLines(source.filter(({ words }) => !isMachineText(words)));
  const isTitle = (line: Line, at: number): boolean =>
    at < 3 && (isOnlyName(line.words, name) || isFileName(line.words));
  const text = trimLines(lines.filter((line, at) => !isTitle(line, at)));
  const sections = splitAtLabels(text.map((line, at) => (at === 0 ? withoutSubject(line, name) : line)));
  const unlabelled = sections.filter(({ title }) => title === null);
  const usage = flatMap(unlabelled, (section) => section.lines.filter((line) => isBareUsage(line, name)));
  if (usage.length > 0) {
    for (const section of unlabelled) section.lines = section.lines.filter((line) => !isBareUsage(line, name));
    sections.splice(1, 0, { title: 'Usage', lines: usage });
  }

  const summary = unlabelled
    .filter(({ isDescription }) => isDescription)
    .concat(unlabelled)
    .reduce((found, { lines, isDescription }) => found || summarize(lines, name, !isCertain && !isDescription), '');
  const hasHelp = sections.some(
    ({ title, lines }) => /^(?:us|sy|ex|arg|par|ret)/i.test(title ?? '') && trimLines(lines).length > 0,
  );
  if (!summary && !hasHelp && !isCertain) return null;
  const blocks = flatMap(sections, (section) => labelled(section.title, sectionContent(section, [name], AS_WRITTEN)));
  return toDoc('plain', summary, blocks);
}
