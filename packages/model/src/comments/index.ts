import type { ParsedFile } from '#parser';
import type { ReadContext } from '../read-context.js';
import type { Doc, SourceFile, Usage } from '../types.js';

export interface ObjectDocs {
  doc: Doc | null;
  usage: Usage | null;
  /** The comment marks it as internal. */
  internal: boolean;
}

export interface FileDocs {
  doc: Doc | null;
  notes: SourceFile['notes'];
  /** One for each of `parsed.objects`. */
  objects: ObjectDocs[];
}

export function readDocs(parsed: ParsedFile, _context: ReadContext): FileDocs {
  return { doc: null, notes: [], objects: parsed.objects.map(() => ({ doc: null, usage: null, internal: false })) };
}
