import { isCommand } from './code-blocks.js';
import { type Label, readLabel } from './labels.js';
import { startsFolded } from './sections.js';
import { commonIndent, reindent, retext, type SourceLine } from './source.js';

/** A section's text, indented below its label whatever its spelling, and the index of the line after it. */
export interface Extent {
  body: SourceLine[];
  end: number;
}

export const SPHINX_FIELD = /^\s*:(?:(?:param|parameter|arg|argument|type) [^:`]+|returns?(?: [^:`]+)?|rtype):(?!\S)/i;
const ARGUMENT_GROUP = /^\s*(?:required|mandatory|optional) (?:arg|param|input)/i;
const MAX_HANG = 60;
const TABLE_BORDER = /^\s*=+ +=[= ]*$/;
const LIST_ITEM = /^\s*(?:[-*+>] |\d+[.)] |#\. |:[^:`]+:(?!\S))/;

export function isAdornment(line: SourceLine | undefined): boolean {
  const text = line?.text.trimStart() ?? '';
  return /^[!-/:-@[-`{-~]{3}/.test(text) && text === text.charAt(0).repeat(text.length);
}

/** The index after the last line from `start` on that is indented by more than `indent`. */
export function indentedEnd(lines: SourceLine[], start: number, indent: number): number {
  let end = start;
  for (let at = start, line = lines[at]; line && (!line.text || line.indent > indent); line = lines[++at]) {
    if (line.text) end = at + 1;
  }
  return end;
}

/** The index after the line at `start` and all that belongs to it: its indented lines, or the rest of its table. */
export function constructEnd(lines: SourceLine[], start: number): number {
  const first = lines[start];
  if (!first || !TABLE_BORDER.test(first.text)) return indentedEnd(lines, start + 1, first?.indent ?? 0);
  let at = start + 1;
  while (at < lines.length && !(TABLE_BORDER.test(lines[at]?.text ?? '') && !lines[at + 1]?.text)) at++;
  return Math.min(at + 1, lines.length);
}

/** Whether the line at `at` begins something that cannot be part of a section. */
function interrupts(lines: SourceLine[], at: number, { kind }: Label): boolean {
  const text = lines[at]?.text ?? '';
  const label = readLabel(text);
  const hasBody = (lines[at + 1]?.indent ?? 0) > (lines[at]?.indent ?? 0);
  if (label && (label.colons > 0 || label.isCapitals || hasBody)) return true;
  if (isAdornment(lines[at]) || isAdornment(lines[at + 1]) || /^\s*\.\. (?:spec:|autospec|_)/.test(text)) return true;
  return kind !== 'arguments' && kind !== 'returns' && SPHINX_FIELD.test(text);
}

const holdsCalls = ({ kind }: Label): boolean => kind === 'usage' || kind === 'example';

/** The extent of `NOTE: text`, which may continue in the lines below. */
function sameLine(lines: SourceLine[], at: number, head: SourceLine, label: Label): Extent {
  const firstWord = (text: string): string | undefined => /\S+/.exec(text)?.[0];
  const isCall = holdsCalls(label) && isCommand(label.rest);
  const continues = (line: SourceLine | undefined, index: number): boolean =>
    line?.indent === head.indent &&
    line.text !== '' &&
    !interrupts(lines, index, label) &&
    (isCall ? firstWord(line.text) === firstWord(label.rest) : !/^\s*(?::[^:`]+|[A-Z][\w ]{0,30}):\s/.test(line.text));
  let flushEnd = at + 1;
  while (continues(lines[flushEnd], flushEnd)) flushEnd++;
  const end = indentedEnd(lines, flushEnd, head.indent);
  const below = lines.slice(flushEnd, end);

  const restColumn = head.indent + Math.min(head.text.trimStart().length - label.rest.length, MAX_HANG);
  const opensLiteral = lines[flushEnd - 1]?.text.endsWith('::');
  const hanging = isCall || below.length === 0 ? Math.min(restColumn, commonIndent(below)) : commonIndent(below);
  const indent = opensLiteral ? head.indent + 1 : hanging;
  const flush = lines.slice(at + 1, flushEnd).map((line) => reindent(line, indent));
  return { body: [reindent(head, indent, label.rest)].concat(flush, below), end };
}

/** The extent of an unindented body: one block or one list. Licences and change logs continue to the next section. */
function unindented(lines: SourceLine[], at: number, label: Label): Extent {
  const runsOn = startsFolded(label.title);
  let end = at + 1;
  for (let next = end, line = lines[next]; line; line = lines[next]) {
    if (!line.text) {
      next++;
      continue;
    }
    const startsBlock = next > end && end > at + 1;
    const isGroup = label.kind === 'arguments' && !ARGUMENT_GROUP.test(label.title) && ARGUMENT_GROUP.test(line.text);
    if (!isGroup && (interrupts(lines, next, label) || (startsBlock && !runsOn && !LIST_ITEM.test(line.text)))) break;
    end = constructEnd(lines, next);
    next = end;
  }
  // A tab moves every tab stop alike, so tables stay aligned.
  return { body: lines.slice(at + 1, end).map((line) => (line.text ? retext(line, `\t${line.text}`) : line)), end };
}

/** The text of the section whose label is at `at`, or undefined if it has none. */
export function sectionExtent(lines: SourceLine[], at: number, label: Label): Extent | undefined {
  const head = lines[at];
  if (!head) return undefined;
  if (label.rest) return sameLine(lines, at, head, label);
  const end = indentedEnd(lines, at + 1, head.indent);
  if (end > at + 1) return { body: lines.slice(at + 1, end), end };
  if (!label.isKnown || (label.colons === 0 && !label.isCapitals)) return undefined;
  const extent = unindented(lines, at, label);
  return extent.body.length > 0 ? extent : undefined;
}
