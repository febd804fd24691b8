import type { ParsedObject } from '#parser';
import type { Doc } from '../../types.js';
import type { Layout } from '../layout.js';
import type { Line } from '../text/lines.js';
import { appended } from '../text/sections.js';
import { hasLetters, isFileName, isRemark } from '../text/wording.js';
import { passageAbove } from './above.js';
import { fileEntries } from './entries.js';
import { readHeader } from './header.js';
import { passageBeside, passageInside } from './inside.js';
import { readPlain } from './read.js';

export interface PlainDocs {
  /** It is read only when asked for, since another style's header takes its place. */
  readHeader(): Doc | null;
  objects: Map<ParsedObject, Doc>;
}

/** For each object, that of the next statement in the same body. */
function followers(objects: ParsedObject[]): Map<ParsedObject, ParsedObject> {
  const next = new Map<ParsedObject, ParsedObject>();
  const previous = new Map<ParsedObject | null, ParsedObject>();
  for (const object of objects) {
    const before = previous.get(object.owner);
    if (before) next.set(before, object);
    previous.set(object.owner, object);
  }
  return next;
}

/** Beside a variable one word is enough: it is often the unit. */
function readBeside(object: ParsedObject, layout: Layout): Doc | null {
  const lines = passageBeside(object, layout);
  const words = lines[0]?.words ?? '';
  if (!words || !hasLetters(words, 1) || isRemark(words) || isFileName(words)) return null;
  const doc = readPlain(lines, object.name, object.body === null);
  return doc?.summary ? doc : null;
}

/** Finds the plain comments that describe the file and each of the `wanted` objects. */
export function readPlainComments(
  layout: Layout,
  wanted: ParsedObject[],
  macroNames: ReadonlySet<string>,
  fileName: string,
): PlainDocs {
  const all = layout.parsed.objects;
  const next = followers(all);
  const entries = fileEntries(layout, new Set(all.map(({ name }) => name)));
  const objects = new Map<ParsedObject, Doc>();
  const claimed = new Set<number>();
  const shared = new Map<number, Doc | null>();

  function claim(lines: Line[], { name }: ParsedObject): Doc | null {
    if (lines.length === 0 || claimed.has(lines[0]?.number ?? 0)) return null;
    const doc = readPlain(lines, name);
    if (doc) for (const { number } of lines) claimed.add(number);
    return doc;
  }

  function describe(object: ParsedObject): Doc | null {
    const follower = next.get(object);
    // Of several statements on a line, the comment follows the last.
    const beside =
      follower?.line === object.endLine && follower.start > object.start ? null : readBeside(object, layout);
    // A comment above several names is their heading.
    if (beside || follower?.start === object.start) return beside;
    const above = claim(passageAbove(object, { layout, macroNames, next: follower }), object);
    if (above?.summary || object.kind === 'cdef') return above;
    const inside = claim(passageInside(object, layout), object);
    return inside?.summary ? inside : (above ?? inside);
  }

  for (const object of wanted) {
    if (!shared.has(object.start)) shared.set(object.start, describe(object));
    const doc = shared.get(object.start);
    const entry = doc?.summary || object.kind === 'cdef' ? undefined : entries.get(object.name);
    const listed = entry ? readPlain(entry, object.name) : null;
    if (entry) entries.delete(object.name);
    const best = listed && doc ? appended(listed, [doc]) : (listed ?? doc);
    if (best) objects.set(object, best);
  }
  return { readHeader: () => readHeader(layout, fileName, claimed), objects };
}
