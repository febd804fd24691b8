// Lists of macros, such as the one in a file's header, and blocks that are far from the macro that they name.
import { addTo } from '#queries';
import type { CommentLayout } from '../layout.js';
import { isCode } from '../text/code.js';
import { type Line, toLine, withoutStart } from '../text/lines.js';
import { continues, endsOpen } from '../text/sentences.js';
import { entryName, isOnlyName, looksLikeName, subjectOf } from '../text/subject.js';
import { isSynopsis } from '../usage/calls.js';
import { passagesOf } from './passages.js';

interface Head {
  name: string;
  /** The line without the bullet or label before the name. */
  line: Line;
  /** The description is in the lines below. */
  isTitle: boolean;
}

/** A bullet, or a label such as `User macros:`, before the first entry of a list. */
const LEAD = /^(?:[-*o] +|\d\d?[.)] +|[A-Za-z ]{3,24}: +)/;
/** A name and its arguments, then a wide gap or a mark, then words. */
const COLUMNS = /^(\w+)(?:\([^)]*\)|(?: [^\s:#-]\S*){0,5})(?: {2,}(?!is )(?:# *)?| +(?:-+>?|:|#) +)(?=[^\s\d=]+ \S)/;

/** An entry that follows a bullet or a label on its line. */
function headAfterLead(line: Line, names: ReadonlySet<string>): Head | undefined {
  const lead = LEAD.exec(line.text.slice(line.indent, line.indent + 40))?.[0];
  const rest = lead && withoutStart(line, lead.length);
  const name = rest && entryName(rest);
  return rest && name && names.has(name) ? { name, line: rest, isTitle: false } : undefined;
}

function headOf(line: Line, names: ReadonlySet<string>): Head | undefined {
  const { words, indent, number } = line;
  const { 0: first = '', 1: name = '' } = /^[`'"]?(\w+)[`'"]?/.exec(words) ?? [];
  if (!names.has(name)) return headAfterLead(line, names);
  if (entryName(line) === name) return { name, line, isTitle: false };
  const columns = COLUMNS.exec(line.text.slice(indent, indent + 400))?.[0];
  const text = columns && withoutStart(line, columns.length);
  if (text && !isCode(text) && !isCode(line))
    return { name, line: toLine(`${' '.repeat(indent)}${name} - ${text.words}`, number), isTitle: false };
  if (isOnlyName(words, name) || isSynopsis(words, name, true)) return { name, line, isTitle: true };
  const hasVerb = /^(?:\(\))? (?:is|will|does|[a-z]{2,}[^s\W]s) \S/.test(words.slice(first.length));
  return hasVerb && subjectOf(line) === name && !isCode(line) ? { name, line, isTitle: false } : undefined;
}

/** Whether a name at the start of a line is only the next word of the sentence above. */
function isMidSentence(previous: Line | undefined, line: Line): boolean {
  if (!previous || entryName(line)) return false;
  const isMarked = looksLikeName(line.words.split(' ', 1).join());
  return isMarked ? endsOpen(previous.words) : continues(previous, line);
}

/** The index after the entry that begins at `start`. A title at the top of a passage includes the paragraph below it. */
function entryEnd(lines: Line[], heads: (Head | undefined)[], start: number): number {
  const { isTitle, line: first } = heads[start] as Head;
  let end = start + 1;
  for (let line = lines[end]; line && !heads[end]; line = lines[++end]) {
    const isFirst = isTitle && end === start + 1;
    const goesOn = line.indent > first.indent || (!isFirst && continues(lines[end - 1] ?? first, line));
    if (isTitle && start === 0 ? !line.words && !isFirst : !line.words || entryName(line) || !goesOn) break;
  }
  return end;
}

/** Each line that describes one of `names`, such as `name - what it does`, with the lines that continue it. */
export function entriesIn(lines: Line[], names: ReadonlySet<string>): Map<string, Line[]> {
  const heads = lines.map((line, index) => {
    const head = headOf(line, names);
    return head && !isMidSentence(lines[index - 1], line) ? head : undefined;
  });
  const entries = new Map<string, Line[]>();
  heads.forEach((head, index) => {
    if (!head || entries.has(head.name)) return;
    const below = lines.slice(index + 1, entryEnd(lines, heads, index));
    if (!head.isTitle || below.some(({ words }) => words)) entries.set(head.name, [head.line, ...below]);
  });
  return entries;
}

/** The entries of all comments at top level. */
export function fileEntries(layout: CommentLayout, names: ReadonlySet<string>): Map<string, Line[][]> {
  const entries = new Map<string, Line[][]>();
  for (const run of layout.runs) {
    if (run.owner) continue;
    for (const { lines } of passagesOf(run, layout))
      for (const [name, entry] of entriesIn(lines, names)) addTo(entries, name, entry);
  }
  return entries;
}
