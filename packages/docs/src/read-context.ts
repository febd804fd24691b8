import type { Fault, FileBudget, ModelOptions } from '#semantics';

/** A file that another one names, such as an image. `problem` is a whole message, with its remedy. */
export type Located = { path: string; absolutePath: string } | { problem: string };

/** What a reader of one file may know and do. */
export interface ReadContext extends FileBudget {
  /** The file's path in the tree. */
  path: string;
  /** These are part of the cache's key. */
  options: Pick<ModelOptions, 'commentStyles' | 'showLaterComments'>;
  /** The date that `|today|` stands for, if not the present one. */
  now?: Date;
  report(fault: Omit<Fault, 'file'>): void;
  /** Finds a file relative to this one, or, with a leading `/`, to its root. It never leaves the configured folders. */
  locate(target: string): Located;
  /** Finds a file as `locate` does, and decodes it. When either file changes, this one is read again. */
  readText(target: string): { path: string; text: string } | { problem: string };
}
