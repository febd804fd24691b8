import type { PhrasingContent } from 'mdast';
import type { Typesetting } from '../text/blocks.js';
import { guessedReference, toPhrasing } from '../text/inline.js';
import { type Line, toLine } from '../text/lines.js';

const BOLD = /%[Xx]?[Bb]%/g;
const STRUCTURE = /%(BR|X?PRE|X?[UOD]L|LI|DT|DD)%|<(BR) ?\/?>/gi;

const MAX_INDENT = 80;

export function hasMarkup(text: string): boolean {
  return text.search(BOLD) >= 0 || text.search(STRUCTURE) >= 0;
}

function toBold(text: string): PhrasingContent {
  // Authors set the names of macros in bold. Short words are more often values, such as "on".
  const isName = /^[A-Za-z_]\w{4,}(?:\(\))?$/.test(text);
  return { type: 'strong', children: isName ? [guessedReference(text)] : toPhrasing(text) };
}

export const ESRF_TEXT: Typesetting = {
  reflow: true,
  // What follows a `%B%` that is never closed stays plain.
  inline: (text) =>
    text
      .split(BOLD)
      .flatMap((part, at, parts) =>
        at % 2 === 1 && at < parts.length - 1 && part ? [toBold(part)] : toPhrasing(part),
      ),
  strip: (text) => text.replace(BOLD, ''),
};

/** The text that follows one structural tag. */
export interface Piece {
  tag: string;
  lines: Line[];
}

/** Divides the lines at list and `%PRE%` tags. `%BR%` only ends a line, and a second one its paragraph. */
export function toPieces(lines: Line[]): Piece[] {
  const pieces: Piece[] = [{ tag: '', lines: [] }];
  let isPreformatted = false;
  let afterBreak = 0;
  for (const line of lines) {
    const add = (from: number, to?: number): void => {
      const text = line.text.slice(from, to);
      // The parts keep the same line number, which prevents them from being joined again.
      const part = toLine(
        from > 0 ? ' '.repeat(Math.min(line.indent, MAX_INDENT)) + text.trimStart() : text,
        afterBreak || line.number,
      );
      if (!part.words && line.words) return;
      const target = pieces.at(-1)?.lines;
      const above = target?.at(-1);
      if (afterBreak && above) part.number = above.number;
      target?.push(part);
      afterBreak = 0;
    };
    let at = 0;
    for (let match = STRUCTURE.exec(line.text); match; match = STRUCTURE.exec(line.text)) {
      add(at, match.index);
      at = match.index + match[0].length;
      const tag = (match[1] ?? 'BR').toUpperCase();
      if (tag === 'BR' && afterBreak) pieces.at(-1)?.lines.push(toLine('', line.number));
      afterBreak = tag === 'BR' ? line.number : 0;
      if (tag !== 'BR') {
        isPreformatted = tag === 'PRE' && !isPreformatted;
        pieces.push({ tag: tag === 'PRE' && !isPreformatted ? 'XPRE' : tag, lines: [] });
      }
    }
    add(at);
  }
  return pieces;
}
