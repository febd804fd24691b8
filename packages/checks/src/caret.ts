import { once } from '#queries';
import { cutAt, displayWidth } from '#rst';
import { type Diagnostic, printable } from '#semantics';

const TAB_WIDTH = 8;
/** In columns: the most that is shown of a line, and how much of that may precede the range in a long line. */
const MAX_WIDTH = 110;
const LEAD_WIDTH = 40;
/** A line is cut to this many code units on each side of the range's start before it is measured. */
const MAX_MEASURED = 1000;

/** One character as the terminal shows it. */
interface Cell {
  text: string;
  width: number;
  isMarked: boolean;
}

const ELLIPSIS: Cell = { text: '…', width: 1, isMarked: false };
const widthOf = (cells: Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

function show(character: string, column: number): Omit<Cell, 'isMarked'> {
  // Terminals differ on the width of a character that shows nothing, and it may be the cause of the finding.
  const visible = character.replace(/^[\p{Cf}\p{Zl}\p{Zp}]/u, (char) => {
    return `\\u${char.codePointAt(0)?.toString(16).padStart(4, '0')}`;
  });
  const text = character === '\t' ? ' '.repeat(TAB_WIDTH - (column % TAB_WIDTH)) : printable(visible);
  // An emoji may be joined from several, and is still two columns wide.
  return { text, width: /^\p{Emoji_Presentation}/u.test(text) ? 2 : displayWidth(text) };
}

/** Making a segmenter loads Unicode's tables, which a line of ASCII does not need. */
const segmenter = once(() => new Intl.Segmenter());

function toCells(text: string, start: number, end: number): Cell[] {
  let column = 0;
  const characters = /^[\t -~]*$/.test(text)
    ? Array.from(text, (segment, index) => ({ segment, index }))
    : [...segmenter().segment(text)];
  return characters.map(({ segment, index }) => {
    const shown = show(segment, column);
    column += shown.width;
    return { isMarked: index < end && index + segment.length > start, ...shown };
  });
}

/** As many of the first cells as fit, and an ellipsis for any others. */
function cutToWidth(cells: Cell[], room: number): Cell[] {
  let width = 0;
  const kept = cells.filter((cell) => {
    width += cell.width;
    return width <= room;
  });
  return kept.length < cells.length ? [...kept, ELLIPSIS] : kept;
}

/**
 * The two lines that go under a finding: `sourceLine`, made safe to print, and carets under the range, or under its
 * first line. A finding without a range has none.
 */
export function caretLines(
  { line, column, endLine, endColumn }: Diagnostic,
  sourceLine: string,
  paintCarets: (carets: string) => string = (carets) => carets,
): string[] {
  if (endColumn === undefined) return [];
  const skipped = cutAt(sourceLine, Math.max(0, column - 1 - MAX_MEASURED)).length;
  const text = cutAt(sourceLine.slice(skipped), 2 * MAX_MEASURED).trimEnd();
  const end = endLine === line ? Math.max(endColumn - 1, column) - skipped : text.length;
  const cells = toCells(text, column - 1 - skipped, end);
  const first = cells.findIndex(({ isMarked }) => isMarked);
  const lead = first < 0 ? cells : cells.slice(0, first);
  const isInView = widthOf(lead) + widthOf(cells.filter(({ isMarked }) => isMarked)) <= MAX_WIDTH;
  const before = isInView ? lead : cutToWidth(lead.toReversed(), LEAD_WIDTH).reverse();
  const after = cutToWidth(cells.slice(lead.length), MAX_WIDTH - widthOf(before));
  const carets = '^'.repeat(widthOf(after.filter(({ isMarked }) => isMarked)) || 1);
  const number = String(line).padStart(5);
  return [
    ` ${number} | ${[...before, ...after].map((cell) => cell.text).join('')}`,
    ` ${' '.repeat(number.length)} | ${' '.repeat(widthOf(before))}${paintCarets(carets)}`,
  ];
}
