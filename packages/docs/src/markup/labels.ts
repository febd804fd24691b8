import { startsFolded } from './sections.js';

/** What a labelled section is for, as far as that changes how it is read. */
export type SectionKind =
  'summary' | 'description' | 'usage' | 'arguments' | 'returns' | 'example' | 'note' | 'seeAlso' | 'other';

/** The title of each kind, in the singular. */
const TITLES: Record<SectionKind, string> = {
  summary: 'summary, purpose, abstract, short description',
  description: 'description, overview, introduction, about, detail, long description',
  usage: 'usage, syntax, synopsis, calling sequence',
  arguments: 'argument, arg, parameter, param, input, input argument, input parameter',
  returns: 'return, return value, result, output',
  example: 'example, example usage, usage example',
  note: 'note, remark, warning, caution, attention, important, todo, to do',
  seeAlso: 'see also, seealso, related macro',
  other: `name, author, written by, modified by, maintainer, contact, creation date, date, created, last modified,
    version, revision, dependency, dependencies, requirement, prerequisite, installation, setup, configuration, impact,
    bug, known bug, known issue, limitation, restriction, side effect, reference, option, global, global variable,
    user macro, internal macro, macro package, beamline, beamline/sector`,
};

const KINDS = new Map(
  (Object.keys(TITLES) as SectionKind[]).flatMap((kind) => TITLES[kind].split(/,\s+/).map((title) => [title, kind])),
);

const MAX_TITLE_LENGTH = 40;

/** The kind of section that a title names, or undefined if it is not a conventional title. */
export function sectionKind(title: string): SectionKind | undefined {
  if (title.length > MAX_TITLE_LENGTH) return undefined;
  const words = title.toLowerCase().replace(/:+$/, '').trim().replace(/\s+/g, ' ');
  const bare = words.replace(/^(?:required|mandatory|optional) (?=arg|param|input)/, '');
  return KINDS.get(bare) ?? KINDS.get(bare.replace(/\(s\)$|s$/, '')) ?? (startsFolded(words) ? 'other' : undefined);
}

/** A line that may open a section: `USAGE`, `USAGE:`, `usage::` or `NOTE: text`. */
export interface Label {
  title: string;
  kind: SectionKind;
  isKnown: boolean;
  isCapitals: boolean;
  colons: number;
  /** What follows on the same line. */
  rest: string;
}

const LABEL = /^(\*\*)?([A-Za-z][A-Za-z()/& -]{1,39})(?:\1(::?)|(::?)\1|\1$)(?=\s|$)/;

export function readLabel(text: string): Label | undefined {
  const line = text.trimStart();
  const match = LABEL.exec(line);
  if (!match?.[2]) return undefined;
  const title = match[2].trim();
  const colons = (match[3] ?? match[4] ?? '').length;
  const rest = line.slice(match[0].length).trimStart();
  const kind = sectionKind(title);
  const isCapitals = title === title.toUpperCase();
  // The style guide lets authors add sections, but a short or bare word in capitals is more likely a variable.
  const isOwn = isCapitals && !rest && title.length > 3 && (colons > 0 || title.includes(' '));
  if (!kind && !isOwn) return undefined;
  return { title, kind: kind ?? 'other', isKnown: kind !== undefined, isCapitals, colons, rest };
}
