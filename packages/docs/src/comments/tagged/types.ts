import type { Comment, ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import type { Commented } from '../readable.js';

export interface TaggedMacro {
  doc: Doc | null;
  /** A usage line that is not part of `doc`. */
  usage: string | null;
  internal: boolean;
}

/** What a style with its own markers finds in one file. */
export interface TaggedDocs {
  header: Doc | null;
  macros: Map<ParsedObject, TaggedMacro>;
  /** The comments that it read, which are no longer plain ones. */
  taken: Set<Comment>;
}

/** `macros` are the file's `def`s and `rdef`s, and `fileName` has no folder or extension. */
export type TaggedReader = (parsed: Commented, macros: ParsedObject[], fileName: string) => TaggedDocs;
