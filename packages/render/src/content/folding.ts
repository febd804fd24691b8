import type { Phrase, Relation } from './parts.js';
import type { RelationId } from './relations.js';

type Row = Relation<RelationId>;

/** What a reader must see, however long it is. */
const ALWAYS_OPEN: RelationId[] = ['runBySpec', 'drives', 'moves', 'scans', 'loadedBy', 'loads', 'inForce', 'mentions'];

/** These stay open while they are short, and say something of the subject's own code or of its callers that its gist does not. */
const OPEN_IF_SHORT: RelationId[] = [
  'adjustsMotors',
  'writesPvs',
  'tango',
  'serial',
  'gpib',
  'sockets',
  'shell',
  'writesFiles',
  'calledBy',
  'alsoChain',
  'alsoDefined',
];

const SHORT = 4;

function isOpen({ id, links }: Row, all: Row[], inGist: Set<string>): boolean {
  if (ALWAYS_OPEN.includes(id)) return true;
  // The warning stands by the list that it is about. Otherwise the fold's title still gives it.
  if (id === 'incomplete') return all.some((other) => other.id === 'moves' || other.id === 'scans');
  return (
    OPEN_IF_SHORT.includes(id) &&
    links.length <= SHORT &&
    links.some(({ label, through }) => !through && !inGist.has(label))
  );
}

/** For a row of a table, whose relations all fold once they would take several lines. */
export function foldInTable(relations: Row[]): Row[] {
  const isLong = relations.flatMap(({ links }) => links).length > SHORT;
  return isLong ? relations.map((row) => ({ isFolded: true, ...row })) : relations;
}

/** Marks the secondary relations of a macro or a file, and puts them last. `gist` is the line that stands above them. */
export function foldRelations(relations: Row[], gist: Phrase = []): Row[] {
  const inGist = new Set(gist.flatMap((part) => (typeof part === 'string' ? [] : part.label)));
  const open = relations.filter((row) => isOpen(row, relations, inGist));
  const rest = relations.filter((row) => !open.includes(row));
  // Directly below a description, the warning would seem to be about that.
  rest.sort((a, b) => Number(a.id === 'incomplete') - Number(b.id === 'incomplete'));
  // One short row takes no more room than its fold would.
  const isSlight =
    rest.length === 1 &&
    rest.every(
      ({ links }) => links.length <= SHORT && !links.some(({ label, through }) => through || inGist.has(label)),
    );
  return isSlight ? relations : [...open, ...rest.map((row): Row => ({ isFolded: true, ...row }))];
}
