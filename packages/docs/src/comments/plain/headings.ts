// The headings of a file, each with the lines of its group of macros.
import type { GroupHeading } from '#semantics';
import { isLicence } from '../text/metadata.js';
import { sentenceAt } from '../text/sentences.js';
import { cutAtClause } from '../text/summary.js';
import { isInCapitals } from '../text/words.js';
import type { Claims } from './claims.js';
import { isHeading, uncommentedAfter } from './is-heading.js';
import type { Passage, Preamble } from './passages.js';
import { readPlain } from './read.js';

const MAX_TITLE_LENGTH = 80;
/** A plain heading ends the current section only if it has at least this many macros below it. */
const MIN_INNER_GROUP = 4;

function toHeading({ lines }: Passage, endLine: number): GroupHeading {
  const { text } = sentenceAt(lines, 0);
  const title = cutAtClause(text.replace(/^[-.*=> ]+|[ .:。]+$/g, ''), MAX_TITLE_LENGTH);
  const titleLines = title.endsWith('…') ? 0 : lines.findIndex(({ words }) => !text.includes(words));
  const doc = titleLines < 0 ? null : readPlain(lines.slice(titleLines), { name: '', isGuess: false });
  return { title, doc, line: lines[0]?.number ?? 0, endLine };
}

/** Whether the passage closes a section, as "End of the shutter macros" does, or "shutter end" below "shutter". */
function isClosing({ lines, isFramed }: Passage, title: string | undefined): boolean {
  const words = lines[0]?.words.toLowerCase() ?? '';
  return isFramed && (/^end\b/.test(words) || words === `${title?.toLowerCase()} end`);
}

/**
 * Finds the headings. One that is framed, or is not directly above a macro, opens a section that lasts until the next
 * heading. Any other covers only the uncommented macros below it.
 */
export function findHeadings(
  preambles: Preamble[],
  macroNames: ReadonlySet<string>,
  claims: Claims,
): { headings: GroupHeading[]; nearHeadings: Set<Passage> } {
  const headings: GroupHeading[] = [];
  const nearHeadings = new Set<Passage>();
  let section: GroupHeading | undefined;
  preambles.forEach((preamble, index) => {
    const { macro, passages, nearest } = preamble;
    const closing = new Set(passages.filter((passage) => isClosing(passage, section?.title)));
    // A licence begins another file that was pasted in.
    if (closing.size > 0 || passages.some(({ lines }) => lines.some(({ words }) => isLicence(words))))
      section = undefined;
    const found = passages.filter(
      (passage) =>
        claims.isFree(passage.lines) && !closing.has(passage) && isHeading(passage, preambles, index, macroNames),
    );
    const framed = found.filter(({ isFramed }) => isFramed);
    const passage =
      framed.findLast(({ lines }) => isInCapitals(lines[0]?.words ?? '')) ?? framed.at(-1) ?? found.at(-1);
    if (nearest && (found.includes(nearest) || closing.has(nearest))) nearHeadings.add(nearest);
    if (passage) {
      const opensSection = passage.isFramed || passage !== nearest;
      const group = [preamble, ...uncommentedAfter(preambles, index, preambles.length)];
      if (opensSection || !section || group.length >= MIN_INNER_GROUP) {
        const heading = toHeading(passage, group.at(-1)?.macro.endLine ?? 0);
        headings.push(heading);
        claims.claim(passage.lines);
        section = opensSection ? heading : undefined;
      }
    }
    if (section) section.endLine = Math.max(section.endLine, macro.endLine);
  });
  return { headings, nearHeadings };
}
