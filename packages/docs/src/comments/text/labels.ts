import { startsFolded } from '../../markup/sections.js';
import { type Line, toLine, withoutStart } from './lines.js';
import { isLicence, isLogEntry } from './metadata.js';
import type { Section } from './sections.js';
import { sentenceAt } from './sentences.js';

const DESCRIPTION = 'des?cription|title|function|purpose|summary|overview|abstract';
const HISTORY =
  '(?:(?:modification|revision|change|version) )?history|change ?log|changes|modifications|mods|revisions';
const OTHER =
  'usage|use|syntax|synopsis|ex|examples? ?\\d?|notes?|warning|caution|arguments?|args|parameters?|options|inputs?|outputs?|returns?|see also|dependencies|requires|authors?|author\\(s\\)|version|to ?do|copyright|licen[cs]e';
const LABEL = new RegExp(`^(${DESCRIPTION}|${HISTORY}|${OTHER}) ?(?:::?(?!/)|：|$)`, 'i');
/** `Usage is name <a>`, `usage -> name <a>`, or the call with nothing before it. */
const USAGE = /^\s*usage(?: +is\b:?| *(?:-+>?|=>?)| (?= *\w+(?:$|\(| +[[<]|_)))/i;
const IS_DESCRIPTION = new RegExp(`^(?:${DESCRIPTION})$`, 'i');
const IS_HISTORY = new RegExp(`^(?:${HISTORY})$`, 'i');

export interface LabelledSection extends Section {
  /** Its label says that it is the description. */
  isDescription?: true;
}

interface Opening {
  title: string;
  /** What follows the label on its line. */
  first: Line;
  /** Whether it continues past an empty line, whatever the indentation. */
  isOpenEnded: boolean;
}

function openingAt(line: Line): Opening | null {
  if (/^\$Log\b/.test(line.words)) return { title: 'Change log', first: toLine('', line.number), isOpenEnded: true };
  const usage = USAGE.exec(line.text)?.[0];
  if (usage) return { title: 'Usage', first: withoutStart(line, usage.length - line.indent), isOpenEnded: false };
  const match = LABEL.exec(line.words);
  if (!match) return null;
  const { 0: found, 1: label } = match;
  const none = toLine('', line.number);
  const colon = /[:：]$/.test(found) ? line.text.search(/[:：]/) : -1;
  if (label && (colon >= 0 || label.length > 3)) {
    const first = colon >= 0 ? withoutStart(line, colon + 1 - line.indent) : none;
    const title = IS_HISTORY.test(label) ? 'Change log' : label;
    const isOpenEnded = line.shape === 'heading' || (!first.words && startsFolded(title));
    return { title, first: first.words === ':' ? none : first, isOpenEnded };
  }
  return null;
}

/** Whether the line opens a section such as `Usage:`. */
export function isLabel(line: Line): boolean {
  return openingAt(line) !== null;
}

function sectionEnd(lines: Line[], start: number, { first, isOpenEnded }: Opening): number {
  const margin = lines[start]?.indent ?? 0;
  let isIndented = false;
  let end = start + 1;
  for (let index = end, line = lines[index]; line && line.shape !== 'heading'; line = lines[++index]) {
    if (line.shape === 'ruler') break;
    if (!line.words) continue;
    if (line.indent > margin) isIndented = true;
    else if (openingAt(line)) break;
    else if (!isOpenEnded) {
      const goesOn = !first.words || (/^[a-z]/.test(line.words) && first.words.length > 40);
      if (isIndented || !goesOn || (index > end && end > start + 1)) break;
    }
    end = index + 1;
  }
  return end;
}

function paragraphEnd(lines: Line[], start: number, goesOn: (line: Line) => boolean): number {
  let end = start + 1;
  for (let line = lines[end]; line?.words && goesOn(line) && !openingAt(line); line = lines[end]) end++;
  return end;
}

/** Divides free text at labels such as `Usage:`. Licence text and dated lines are gathered at the end. */
export function splitAtLabels(lines: Line[]): LabelledSection[] {
  const sections: LabelledSection[] = [];
  const licence: Line[] = [];
  const log: Line[] = [];
  const hasLicence = lines.some(({ words }) => isLicence(words));
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const start = index;
    const isTitle = line.shape === 'heading' && index > 0 && !!(lines[index + 1]?.words || lines[index + 2]?.words);
    const opening =
      openingAt(line) ?? (isTitle ? { title: line.words, first: toLine('', line.number), isOpenEnded: true } : null);
    if (opening) {
      index = sectionEnd(lines, start, opening);
      const content = [opening.first, ...lines.slice(start + 1, index)];
      if (opening.title === 'Change log') for (const entry of content) log.push(entry);
      else if (IS_DESCRIPTION.test(opening.title)) sections.push({ title: null, lines: content, isDescription: true });
      else sections.push({ title: opening.title, lines: content });
    } else if (hasLicence && line.words && isLicence(`${line.words} ${sentenceAt(lines, index).text}`)) {
      index = paragraphEnd(lines, start, ({ words }) => isLicence(words) || !/^[A-Z][a-z]* [a-z]/.test(words));
      for (const text of [...lines.slice(start, index), toLine('', line.number)]) licence.push(text);
    } else if (isLogEntry(line.words)) {
      const { indent } = line;
      index = paragraphEnd(lines, start, (next) => next.indent > indent || /^[-*a-z]/.test(next.words));
      for (const entry of lines.slice(start, index)) log.push(entry);
    } else {
      const last = sections.at(-1);
      if (last?.title === null && !last.isDescription) last.lines.push(line);
      else sections.push({ title: null, lines: [line] });
      index++;
    }
  }
  if (licence.length > 0) sections.push({ title: 'Copyright', lines: licence });
  if (log.length > 0) sections.push({ title: 'Change log', lines: log });
  return sections;
}
