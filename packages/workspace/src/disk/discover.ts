import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText } from '#queries';
import {
  DEFAULT_OPTIONS,
  type Diagnostic,
  describeError,
  fileDiagnostic,
  MAX_FILES,
  type ModelOptions,
  matchFileGlobs,
} from '#semantics';
import { mayBeConfig } from '../choose-config.js';
import { mayBeBatchFile } from './endings.js';
import { PROMPT_HELP } from './prompt-help.js';
import { type Root, toTreePath } from './roots.js';

export interface FoundFile {
  root: Root;
  path: string;
  absolutePath: string;
  /** What the option `batch` says of it, if anything. */
  isBatch?: boolean;
  /** No glob names it, so it is read only if its content is that of a batch file. */
  isCandidate?: true;
}

export interface Found {
  files: FoundFile[];
  candidates: FoundFile[];
  /** The files that are named like SPEC's `config` file. */
  configs: FoundFile[];
  diagnostics: Diagnostic[];
}

const GENERATED_FOLDERS = ['node_modules', '_build', 'CVS', '__MACOSX', PROMPT_HELP.folder];

/** Dot files (which covers lock and resource-fork files), editor backups, and what other tools generate. */
export function isPassedOver(name: string): boolean {
  return /^[.#]|^~\$|~$|\.(?:bak|orig|swp)$/.test(name) || GENERATED_FOLDERS.includes(name);
}

interface Search {
  files: FoundFile[];
  diagnostics: Diagnostic[];
  /** Real paths, so that a file is documented once however many links lead to it, and loops end. */
  seen: Set<string>;
  /** Symbolic links, which are followed after all real files have been found. */
  links: { root: Root; inside: string }[];
  /** Possible batch files, which are handled after the links. */
  candidates: { root: Root; inside: string; real: string }[];
  /** By real path. */
  configs: Map<string, FoundFile>;
  isIncluded(inside: string): boolean;
  isCandidate(inside: string): boolean;
  isBatch(inside: string): boolean | undefined;
  isExcluded(inside: string): boolean;
}

function matcher(globs: string[]): (inside: string) => boolean {
  if (globs.length === 0) return () => false;
  const matches = matchFileGlobs(globs);
  return (inside) => matches(inside.split(sep).join('/'));
}

function createSearch({ include, exclude, batch }: ModelOptions): Search {
  const isIncluded = matcher(include);
  const isBatch = matcher(batch.filter((glob) => !glob.startsWith('!')));
  const isNotBatch = matcher(batch.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const hasOwnInclude = include !== DEFAULT_OPTIONS.include;
  return {
    files: [],
    diagnostics: [],
    seen: new Set(),
    links: [],
    candidates: [],
    configs: new Map(),
    isIncluded: (inside) =>
      isIncluded(inside) || (isBatch(inside) && !isNotBatch(inside) && !/\.(?:rst|mdx?)$/i.test(inside)),
    isCandidate: (inside) => !hasOwnInclude && mayBeBatchFile(inside.split(sep).join('/')) && !isNotBatch(inside),
    isBatch: (inside) => (isNotBatch(inside) ? false : isBatch(inside) || undefined),
    isExcluded: matcher(exclude),
  };
}

export function discover(roots: Root[], options: ModelOptions): Found {
  const search = createSearch(options);
  for (const root of roots) {
    try {
      const real = realpathSync(root.folder);
      if (root.only) {
        noteConfig(search, root, root.only, join(real, root.only));
        addFile(search, root, root.only, join(real, root.only));
      } else walk(search, root, '', real);
    } catch (error) {
      const message = `The macro folder "${root.given}" cannot be read: ${describeError(error)}. Point "path" at a folder of .mac files.`;
      search.diagnostics.push(fileDiagnostic('missing-path', root.given, message));
    }
  }
  for (const { root, inside } of search.links) follow(search, root, inside);

  const files = search.files.sort((a, b) => compareText(a.path, b.path));
  const [firstRefused] = files.splice(MAX_FILES);
  if (firstRefused) {
    const message = `The tree has more than ${MAX_FILES} files, so this one and those after it are left out. Narrow "path", or use "exclude".`;
    search.diagnostics.push(fileDiagnostic('too-many-files', firstRefused.path, message));
  }
  const configs = [...search.configs.values()].sort((a, b) => compareText(a.path, b.path)).slice(0, MAX_FILES);
  return {
    files,
    candidates: candidatesOf(search, MAX_FILES - files.length),
    configs,
    diagnostics: search.diagnostics,
  };
}

/** Where there is no room for all, those that end in `.txt` are kept. */
function candidatesOf({ candidates, seen }: Search, room: number): FoundFile[] {
  const isText = ({ inside }: { inside: string }): number => Number(/\.txt$/i.test(inside));
  return candidates
    .filter(({ real }) => !seen.has(real) && seen.add(real))
    .sort((a, b) => isText(b) - isText(a))
    .slice(0, room)
    .map(({ root, inside }) => ({ ...toFound(root, inside), isBatch: true, isCandidate: true }));
}

function toFound(root: Root, inside: string): FoundFile {
  return { root, path: toTreePath(root, inside), absolutePath: join(root.folder, inside) };
}

function noteConfig({ configs }: Search, root: Root, inside: string, real: string): void {
  if (mayBeConfig(inside) && !configs.has(real)) configs.set(real, toFound(root, inside));
}

function visitFile(search: Search, root: Root, inside: string, real: string): void {
  noteConfig(search, root, inside, real);
  if (search.isIncluded(inside)) addFile(search, root, inside, real);
  else if (search.isCandidate(inside)) search.candidates.push({ root, inside, real });
}

function addFile(search: Search, root: Root, inside: string, real: string): void {
  if (search.seen.has(real)) return;
  search.seen.add(real);
  search.files.push({ isBatch: search.isBatch(inside), ...toFound(root, inside) });
}

function walk(search: Search, root: Root, folder: string, real: string): void {
  if (search.seen.has(real)) return;
  search.seen.add(real);
  const entries: Dirent[] = readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  // An export that lies below the root is not part of the tree.
  const holdsExport = folder !== '' && entries.some(({ name }) => name === PROMPT_HELP.folder);
  for (const entry of entries) {
    const inside = join(folder, entry.name);
    if (holdsExport && entry.name === PROMPT_HELP.macroFile) continue;
    if (isPassedOver(entry.name) || search.isExcluded(inside)) continue;
    if (entry.isSymbolicLink()) search.links.push({ root, inside });
    else if (entry.isFile()) visitFile(search, root, inside, join(real, entry.name));
    else if (entry.isDirectory()) walkSubfolder(search, root, inside, join(real, entry.name));
  }
}

function walkSubfolder(search: Search, root: Root, inside: string, real: string): void {
  try {
    walk(search, root, inside, real);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    const message = `This folder cannot be read: ${describeError(error)}. Fix that, or add it to "exclude".`;
    search.diagnostics.push(fileDiagnostic('unreadable-file', toTreePath(root, inside), message));
  }
}

function follow(search: Search, root: Root, inside: string): void {
  try {
    const real = realpathSync(join(root.folder, inside));
    const stats = statSync(real);
    // A link to a folder above the root would bring in everything around the tree.
    const leadsUp = realpathSync(root.folder).startsWith(join(real, sep));
    if (stats.isDirectory() && !leadsUp) walkSubfolder(search, root, inside, real);
    else if (stats.isFile()) visitFile(search, root, inside, real);
  } catch (error) {
    if (!search.isIncluded(inside)) return;
    const message = `This link leads to no file: ${describeError(error)}. Fix it, remove it, or add it to "exclude".`;
    search.diagnostics.push(fileDiagnostic('broken-link', toTreePath(root, inside), message));
  }
}
