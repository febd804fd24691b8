import type { ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import type { CommentLayout } from '../layout.js';
import type { Line } from '../text/lines.js';
import { fileEntries } from './entries.js';
import { readPlain } from './read.js';

/** Records which comments are in use, so that one comment does not describe two things. */
export interface Claims {
  isFree(lines: Line[]): boolean;
  claim(lines: Line[]): void;
  /** The entry for an object in a list anywhere in the file. Of several objects with one name, the first takes it. */
  takeEntry(object: ParsedObject): Doc | null;
}

/** Reads lines that are assumed to describe the object only because of their position. */
export function readAbout(lines: Line[], { name, params }: ParsedObject): Doc | null {
  return lines.length > 0 ? readPlain(lines, { name, params, isGuess: true }) : null;
}

export function asRemark(doc: Doc): Doc {
  return { ...doc, style: 'remark', summary: '' };
}

/** The lines up to `headerEnd` belong to the header, and are never free. */
export function createClaims(layout: CommentLayout, headerEnd: number): Claims {
  const claimed = new Set<number>();
  const entries = fileEntries(layout, new Set(layout.parsed.objects.map(({ name }) => name)));
  return {
    isFree: ([first]) => !!first && first.number > headerEnd && !claimed.has(first.number),
    claim(lines) {
      for (const { number } of lines) claimed.add(number);
    },
    takeEntry(object) {
      const docs = (entries.get(object.name) ?? []).map((lines) => readAbout(lines, object));
      entries.delete(object.name);
      // A later entry is nearer to its object than the header's list is.
      return docs.findLast((doc) => doc?.summary) ?? null;
    },
  };
}
