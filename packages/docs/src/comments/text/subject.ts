// Which name a comment is about.
import { type Line, withoutStart } from './lines.js';
import { lettersOf } from './words.js';

/** What a comment is about. */
export interface Subject {
  name: string;
  /** Only its position suggests that the comment is a description. */
  isGuess: boolean;
  params?: string[] | null;
}

/** `name - text`, `name: text`, `name <arg> ---> text`, `name ... text`. */
const ENTRY =
  /^[`'"]?([A-Za-z_][\w.]*?)[`'"]?(?: ?\([\w ,]*\)|\[\])?(?: (?:<[^>]*>|\[[^\]]*\]))*(?: ?(?:-+>|=+>|--+|\.{3,}|[:-](?= )|：)| [–—](?= )) ?(?=\S)/;
/** `name.mac  text`, `name.mac Text`. */
const AFTER_FILE_NAME = /^([\w-]{1,60}\.mac),? (?= |[A-Z(])/;
const FIRST_NAME = /^(?:(?:the|a) (?:macro |function )?|macro:? |function:? )?([`'"]?)([A-Za-z_]\w*)(.{0,12})/i;

/** The name that heads a line such as `name - what it does`. */
export function entryName({ words }: Line): string | undefined {
  return ENTRY.exec(words)?.[1];
}

/** The line without a leading `name -`, which the heading above it already says. */
export function withoutSubject(line: Line, name: string): Line {
  const { 0: found, 1: subject } = ENTRY.exec(line.words) ?? AFTER_FILE_NAME.exec(line.text.trimStart()) ?? [];
  if (!found || !subject || !(lettersOf(subject) === lettersOf(name) || /\.mac$/i.test(subject))) return line;
  let length = 0;
  for (let left = found.replaceAll(' ', '').length; left > 0; length++)
    if (/\S/.test(line.text.charAt(line.indent + length))) left--;
  return withoutStart(line, length);
}

/** Whether a word looks like an identifier, as `go_home` and `goHome` do. */
export function looksLikeName(word: string): boolean {
  return /^\w+$/.test(word) && /_|[a-z][A-Z]/.test(word);
}

/** The name that a line begins with, if it is written as a name. "count the frames" is not about `count`. */
export function subjectOf(line: Line): string | undefined {
  const { 1: quote, 2: name, 3: rest = '' } = FIRST_NAME.exec(line.words) ?? [];
  // Three names with commas between them are a list.
  if (!name || /^\S+, \S+,/.test(line.words)) return undefined;
  const isMarked =
    quote || /_|[a-z][A-Z\d]/.test(name) || /^(?:$|\(| [[<%]| (?:is|will|macro|[a-z]{2,}[^s]s)\b)/.test(rest);
  return entryName(line) ?? (isMarked ? name : undefined);
}

/** Whether the words only repeat the name: `go_home`, `go home`, `go_home()`, `Macro: go_home`. */
export function isOnlyName(words: string, name: string): boolean {
  if (words.length > name.length + 24) return false;
  const bare = words.replace(/^(?:the |def |macro(?: ?name)?:? |function:? |name: )| (?:macro|function)\.?$/gi, '');
  // "Open shutter." above `open_shutter` adds little, but its author meant it as a description.
  return lettersOf(bare) === lettersOf(name) && !/^[A-Z]\w* .*\.$|^\S+ \S+ \w/.test(bare);
}

/** Whether the lines begin with the name, as a title or as their subject. */
export function beginsWithName([first]: Line[], name: string): boolean {
  return !!first && (subjectOf(first) === name || isOnlyName(first.words, name));
}

export function mentions(lines: Line[], name: string): boolean {
  return lines.some(({ words }) => words.includes(name) && words.split(/\W+/).includes(name));
}

/** The beginnings of those words of a text that are also part of the name: "shut" of "shutter" for `shutter_open`. */
export function sharedStems(text: string, name: string): string[] {
  const lower = name.toLowerCase();
  const stems = (text.toLowerCase().match(/[a-z\d]{3,}/g) ?? []).map((word) => word.slice(0, 4));
  return [...new Set(stems)].filter((stem) => !/^(?:the|and|for)$/.test(stem) && lower.includes(stem));
}

/** Whether the text has a word for each part of the name: "setup for mca counting" for `setup_mca`. */
export function coversName(text: string, name: string): boolean {
  const parts = name.split(/_|(?<=[a-z])(?=[A-Z])/).filter((part) => part.length > 2);
  return parts.length > 0 && parts.every((part) => sharedStems(text, part).length > 0);
}

/** The start of a comment, which is enough to decide what it is about. */
export function openingOf(lines: Line[]): string {
  return lines
    .slice(0, 3)
    .map(({ words }) => words)
    .join(' ');
}

/** Whether a text has more in common with the name than with each of the others. */
export function fitsBest(text: string, name: string, others: string[]): boolean {
  const count = sharedStems(text, name).length;
  const theirs = others.map((other) => sharedStems(text, other));
  const own = sharedStems(text, name).filter((stem) => !theirs.some((stems) => stems.includes(stem)));
  return own.length > 0 && theirs.every((stems) => stems.length < count);
}
