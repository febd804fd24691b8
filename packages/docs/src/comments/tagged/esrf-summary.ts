import { splitAtLabels } from '../text/labels.js';
import { type Line, trimLines, withText } from '../text/lines.js';
import { LIST_MARKER } from '../text/sentences.js';
import { summarize } from '../text/summary.js';
import { isItem } from './esrf-lists.js';
import { ESRF_TEXT, type Piece } from './esrf-markup.js';

/** `name : text`, `<name> [optional] - text`. */
const NOTE = /^(?:[-*] )?([<[]{0,2})([\w$]+)[\]>]{0,2}(?: ?[[(][^\])]*[\])])?(?: ?[:=]| -+>? )/;
const MAX_LINES = 60;

/** Removes the notes on parameters at the start, and the lines that continue them. */
function withoutNotes(lines: Line[], parameters: ReadonlySet<string>): Line[] {
  let note: Line | undefined;
  const start = lines.findIndex((line) => {
    const { 1: bracket, 2: name = '' } = NOTE.exec(line.words) ?? [];
    if (bracket || name.startsWith('$') || parameters.has(name.toLowerCase())) note = line;
    else if (!line.words) note = undefined;
    else return !note || (line.indent <= note.indent && /^[A-Z][a-z]+ [^:=]*$/.test(line.words));
    return false;
  });
  return start < 0 ? [] : lines.slice(start);
}

/** Whether a `%BR%` lies inside a sentence. The lines on both sides of a `%BR%` have the same number. */
function breaksSentence(above: Line, line: Line): boolean {
  if (!above.words || !line.words || above.number !== line.number || /[.!?:;]$/.test(above.words)) return false;
  return above.words.endsWith(',') || (/^(?!if |\w+ [<[])[a-z]+(?:[ ,.]|$)/.test(line.words) && !NOTE.test(line.words));
}

function joinedAtBreaks(lines: Line[]): Line[] {
  const joined: Line[] = [];
  for (const [at, line] of lines.entries()) {
    const [above, open] = [lines[at - 1], joined.at(-1)];
    if (above && open && breaksSentence(above, line))
      joined[joined.length - 1] = withText(open, `${open.words} ${line.words.replace(LIST_MARKER, '')}`);
    else joined.push(line);
  }
  return joined;
}

/** The first sentence of a section's running text; or, if it is all a list, of the first item's text. */
export function summaryOf(pieces: Piece[], name: string, parameters: ReadonlySet<string>): string {
  const filled = pieces.filter(({ tag, lines }) => tag !== 'PRE' && trimLines(lines).length > 0);
  const [first, second] = filled;
  const running = filled.find((piece) => !isItem(piece));
  const isOwnEntry = first?.tag === 'DT' && first.lines.some(({ words }) => words.includes(name));
  const hasTerm = first?.tag === 'DT' && second?.tag === 'DD';
  const listed = hasTerm ? (isOwnEntry ? second : undefined) : first;
  for (const piece of new Set([listed, running])) {
    const lines = trimLines(piece?.lines ?? []).slice(0, MAX_LINES);
    const sections = splitAtLabels(lines.map((line) => withText(line, ESRF_TEXT.strip(line.words))));
    const prose = sections.flatMap((section) => (section.title === null ? [section.lines] : [])).slice(0, 2);
    for (const text of prose) {
      const summary = summarize(joinedAtBreaks(withoutNotes(text, parameters)), name, false);
      if (summary) return summary;
    }
  }
  return '';
}
