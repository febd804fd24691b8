import type { Database } from '#queries';
import type { Analysis } from '../analysis/types.js';
import type { HardwareConfig } from '../hardware/types.js';
import type { ModelOptions } from './options.js';
import type { SourceFile } from './source-file.js';
import type { Diagnostic, ProsePage } from './types.js';

export interface Folder {
  /** Empty for the root. */
  path: string;
  name: string;
  /** Its README or index page. */
  intro: ProsePage | null;
  folders: Folder[];
  pages: ProsePage[];
  files: SourceFile[];
}

/**
 * One state of one or several folders, which never changes. It is the database of all queries, and every output is made
 * from it.
 */
export interface Project extends Database {
  options: ModelOptions;
  /** Sorted by path. */
  files: SourceFile[];
  /** Folder introductions included. */
  pages: ProsePage[];
  root: Folder;
  /** The absolute path of each image and download. */
  assets: Map<string, string>;
  hardware: HardwareConfig;
  /** The paths of files that no option names, but that look like batch files. It includes those that were left out. */
  guessed: Set<string>;
  /** The problems with the paths and the `config` file. Reading them needs no analysis. */
  pathDiagnostics: Diagnostic[];
  analysis: Analysis;
  /** The problems found while reading. Broken references, and whatever else a rule checks afterwards, are not among them. */
  diagnostics: Diagnostic[];
}
