import type { Block } from '#rst';
import type { DocSection } from '#semantics';
import { collapse } from './white-space.js';

/** Spellings that sentence case alone would not make right. */
const LABELS = new Map([
  ['args', 'Arguments'],
  ['params', 'Parameters'],
  ['author(s)', 'Authors'],
  ['changelog', 'Change log'],
  ['seealso', 'See also'],
  ['see-also', 'See also'],
  ['todo', 'To do'],
  ['to-do', 'To do'],
]);

const ACRONYMS = new Set(
  'adc api aps ccd cvs dac epics esrf faq gpib gui hkl i/o id ioc mca pv rcs spec svn tcp url'.split(' '),
);

const FOLDED =
  /\b(?:licen[cs](?:es?|ing)|copyrights?|disclaimer|history|change ?logs?)\b|^(?:changes|modifications|revisions|log)$/i;
/** Only short titles of known words fold. "History buffer" and "Checking the licence server" are about other things. */
const MAX_FOLDED_WORDS = 4;
const FOLDED_NEIGHBOURS =
  /^(?:and|&|of|the|file|macro|software|source|open|change|changes|logs?|revisions?|version|modifications?|edit|update|development|svn|cvs|rcs|notice|information|info|terms|agreement|warranty|authors?)$/i;

/** "SEE ALSO:" is shown as "See also". A title in mixed case is the author's choice, and stays. */
export function sectionLabel(title: string): string {
  const words = collapse(title);
  let end = words.length;
  while (end > 0 && ': '.includes(words.charAt(end - 1))) end--;
  const text = words.slice(0, end);
  const lower = text.toLowerCase();
  const known = LABELS.get(lower);
  if (known) return known;
  const isMixed = text !== lower && text !== text.toUpperCase() && lower !== 'see also' && lower !== 'change log';
  if (isMixed) return text;
  const cased = text
    .split(' ')
    .map((word) => (ACRONYMS.has(word.toLowerCase()) || /[_\d]/.test(word) ? word : word.toLowerCase()))
    .join(' ')
    .replace(/\(s\)$/, 's');
  return /^\S*_/.test(cased) ? cased : cased.charAt(0).toUpperCase() + cased.slice(1);
}

/** Whether a section with this label is licence text or a change log. */
export function startsFolded(label: string): boolean {
  if (!FOLDED.test(label)) return false;
  const words = label.split(/[\s,/]+/);
  return words.length <= MAX_FOLDED_WORDS && words.every((word) => FOLDED.test(word) || FOLDED_NEIGHBOURS.test(word));
}

export function toSection(title: string, children: Block[]): DocSection {
  const label = sectionLabel(title);
  return { type: 'docSection', label, folded: startsFolded(label), children };
}
