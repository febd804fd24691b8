// What is read: texts from the disk or from memory. All else is computed from these.

import type { Located, ReadContext } from '#docs';
import type { Diagnostic, ModelOptions } from '#semantics';

/** A file's text, and a way to reach the files that it names. An edit makes a new one. */
export interface InputFile {
  /** Its path in the tree. */
  path: string;
  absolutePath: string;
  /** Without a byte-order mark, and with LF line ends. */
  text: string;
  /** What the option `batch` says of it, if anything. */
  isBatch?: boolean;
  /** No glob names it, and it is read only because its content is that of a batch file. */
  isCandidate?: true;
  /** The problems met in getting the text. */
  diagnostics: Diagnostic[];
  /** See `ReadContext`. */
  locate(target: string): Located;
  readText: ReadContext['readText'];
}

/** The results for one file that an earlier run has stored. */
export interface CacheEntry {
  /** Undefined if the part is not stored. */
  get(part: string): unknown;
  /** `toData` returns plain data. It is called when the entry is written. */
  set(part: string, toData: () => unknown): void;
}

export interface ReadSettings {
  options: ModelOptions;
  /** Opens the entry for a file. `key` holds all that its results depend on. */
  openCache?(key: string[]): CacheEntry;
  /** The date that `|today|` stands for, if not the present one. */
  now?: Date;
  /** Asked with the length of each text that is parsed: whether its syntax tree may stay in memory. */
  mayKeepTree(length: number): boolean;
}

/** The syntax trees of this much text are kept, since a check of the code needs them again. */
const MAX_KEPT_LENGTH = 2_000_000;

export function createTreeBudget(): ReadSettings['mayKeepTree'] {
  let room = MAX_KEPT_LENGTH;
  return (length) => {
    if (length > room) return false;
    room -= length;
    return true;
  };
}

/** Removes a byte-order mark, and turns each line end into LF. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
