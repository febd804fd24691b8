// What is read: texts from the disk or from memory. All else is computed from these.
import type { Located, ReadContext } from '#docs';
import type { Diagnostic, ModelOptions } from '#semantics';
import type { SyntaxTrees } from './syntax-trees.js';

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
  /** `data` must be plain, and stay as it is until it is written. */
  set(part: string, data: unknown): void;
}

export interface ReadSettings {
  options: ModelOptions;
  /** Opens the entry for a file. `key` holds all that its results depend on. */
  openCache?(key: string[]): CacheEntry;
  /** The date that `|today|` stands for, if not the present one. */
  now?: Date;
  trees: SyntaxTrees;
}

/** Removes a byte-order mark, and turns each line end into LF. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
