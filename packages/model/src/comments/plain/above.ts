import type { ParsedObject } from '#parser';
import { filledLineAbove, isBlankLine, type Layout, ownLineOf, type Run } from '../layout.js';
import type { Line } from '../text/lines.js';
import { isCredit, isDated, isFileName, isGroupHeading, isLicence, isOnlyName } from '../text/wording.js';
import { entriesIn } from './entries.js';
import { nearestPassage, segmentsOf } from './passage.js';
import { mentions, sharedWords, subjectOf } from './subject.js';

const MAX_GAP = 3;

export interface Neighbourhood {
  layout: Layout;
  macroNames: ReadonlySet<string>;
  /** The object of the next statement that declares one, in the same body. */
  next: ParsedObject | undefined;
}

function isMacro({ kind }: ParsedObject): boolean {
  return kind === 'def' || kind === 'rdef';
}

function readsAsHeader(lines: Line[]): boolean {
  return lines.some(
    ({ words }) =>
      isFileName(words) || isLicence(words) || /\b(?:this|macro) (?:macro )?file\b|^\S+\.mac\b/i.test(words),
  );
}

/** Whether the passage is the file's header, or the end of it. */
function isHeader(passage: Line[], run: Run, gap: number, layout: Layout): boolean {
  if (run.first > layout.firstCodeLine) return false;
  if (readsAsHeader(passage)) return true;
  const isFirst = run === layout.runs[0] && segmentsOf(layout.linesOf(run)).length === 1 && !layout.parsed.docstring;
  const dated = passage.filter(({ words }) => isDated(words) || isCredit(words)).length;
  return isFirst ? gap > 0 || dated > 0 : dated > 1;
}

/** Whether more declarations follow with no comment of their own, so that the comment heads them all. */
function headsGroup(passage: Line[], object: ParsedObject, { layout, next }: Neighbourhood): boolean {
  if (!next || isMacro(next) !== isMacro(object) || next.name === object.name || next.kind === 'cdef') return false;
  if (isMacro(object) && (object.endLine > object.line || layout.trailing.has(next.line))) return false;
  if (next.line - object.endLine > 2) return false;
  for (let line = object.endLine + 1; line < next.line; line++)
    if (isBlankLine(layout, line) || /^\s*(?:#|""")/.test(layout.sourceLine(line))) return false;
  const theirs = sharedWords(passage, next.name);
  const ours = sharedWords(passage, object.name);
  if (theirs.some((word) => !ours.includes(word))) return true;
  const isSentence = isMacro(object) && /^[A-Z].*[^.]\.$/.test(passage[0]?.words ?? '');
  return !isSentence && ours.every((word) => theirs.includes(word));
}

/** A title, such as "Sample changer" in a box, names what follows and says nothing of one macro. */
function isTitle(passage: Line[], run: Run, gap: number, object: ParsedObject, layout: Layout): boolean {
  const [line] = passage;
  if (!line || passage.length > 1) return false;
  const count = line.words.split(' ').length;
  if (line.shape === 'banner') return gap > 0 || count < 5;
  if (!/[a-z]/.test(line.words) || line.shape === 'heading') return true;
  const shapes = layout.linesOf(run).map(({ shape }) => shape);
  const isBoxed = shapes[0] === 'ruler' && shapes.at(-1) === 'ruler';
  if (line.words.endsWith('.') && !line.words.endsWith('..')) return false;
  if (gap > 0) return count < (isBoxed ? 6 : 5);
  return (
    count < 4 &&
    (isBoxed || /^\s*#\W{4}/.test(layout.sourceLine(line.number))) &&
    sharedWords(passage, object.name).length < count - 1
  );
}

/** The lines above an object that describe it, and not the file, a group, or another macro. */
export function passageAbove(object: ParsedObject, around: Neighbourhood): Line[] {
  const { layout, macroNames } = around;
  const { name } = object;
  const line = ownLineOf(layout, object);
  const last = line && filledLineAbove(layout, line, isMacro(object) && !object.owner ? MAX_GAP : 0);
  const run = last ? layout.runByLastLine.get(last) : undefined;
  if (!line || !run || run.owner !== object.owner) return [];
  const gap = line - run.last - 1;
  const passage = nearestPassage(layout.linesOf(run), name);
  const [first] = passage;
  if (!first) return [];

  const subject = subjectOf(first);
  const entries = entriesIn(passage, isMacro(object) ? macroNames : new Set([name]));
  const isNamed = subject === name || isOnlyName(first.words, name);
  if (isNamed) {
    const lists = entries.size > 1 && [...entries].some(([other, lines]) => other !== name && lines[0] === passage[1]);
    return lists ? (entries.get(name) ?? []) : passage;
  }
  if (entries.size > 1 || isHeader(passage, run, gap, layout)) return [];
  if (subject && macroNames.has(subject) && !mentions(passage.slice(0, 2), name)) return [];
  if (isGroupHeading(first.words) || isTitle(passage, run, gap, object, layout)) return [];
  // A comment that touches the code above it, and not the code below, is about the former.
  if (gap > 0 && run.first > 1 && first.number === run.first && !isBlankLine(layout, run.first - 1)) return [];
  return !mentions(passage, name) && headsGroup(passage, object, around) ? [] : passage;
}
