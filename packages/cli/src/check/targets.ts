import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DEFAULT_OPTIONS } from '#semantics';
import { discover, isPassedOver, toRoots, within } from '#workspace';
import type { Flags } from '../flags.js';
import { foldersInEnvironment, statOf } from '../input.js';
import { isMarkdown } from '../pages.js';
import { UsageError } from '../usage-error.js';

/** The arguments of `check`, sorted by who reads them. Every path is as the shell has it. */
export interface Targets {
  /** For the model: folders and files, the macro folders, and the files beside each single file. */
  tree: string[];
  markdown: string[];
  /** The arguments, less the folders that hold a Markdown page. */
  mustHoldMacros: Set<string>;
  /** The arguments, if all are single macro or batch files. */
  codeFiles: string[];
  /** What `--macros` or SPECDOC_PATH names. */
  macroFolders: string[];
  /** The absolute paths of the files that are read only for lying beside a single file. */
  neighbours: Set<string>;
  /** Whether a file was only read for the names that it defines. */
  isContext(path: string): boolean;
}

export interface TargetFlags extends Flags {
  macros?: string[];
}

const isIn = (folders: string[], path: string): boolean =>
  folders.some((folder) => within(resolve(folder), resolve(path)) !== null);

const isInTree = (path: string): boolean => /\.(?:mac|do|rst)$/i.test(path);

function neighboursOf(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && isInTree(entry.name) && !isPassedOver(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

function pagesIn(folder: string, { include = ['**/*.{md,mdx}'], exclude = [] }: Flags): string[] {
  const { files } = discover(toRoots(folder, process.cwd()), { ...DEFAULT_OPTIONS, include, exclude });
  return files
    .filter(({ path }) => isMarkdown(path))
    .map(({ root, absolutePath }) => join(folder, absolutePath.slice(root.folder.length)));
}

const unique = (paths: string[]): string[] => [...new Map(paths.map((path) => [resolve(path), path])).values()];

/** A stale SPECDOC_PATH must not stop a check that needs none, so only a folder that the flag names is refused. */
function macroFoldersFor(codeFiles: string[], { macros }: TargetFlags): string[] {
  macros?.forEach(statOf);
  return unique(macros ?? (codeFiles.length > 0 ? foldersInEnvironment() : []));
}

/** A single file may use what its neighbours and the beamline's macros define, so those are read too. */
export function toTargets(paths: string[], flags: TargetFlags): Targets {
  if (paths.length === 0) throw new UsageError('Name what to check, as in "specdoc check macros docs".');
  const folders = paths.filter((path) => statOf(path).isDirectory());
  const files = paths.filter((path) => !folders.includes(path));
  const loose = files.filter((path) => !isMarkdown(path));
  const codeFiles = paths.every((path) => loose.includes(path) && !/\.rst$/i.test(path)) ? unique(paths) : [];
  const macroFolders = macroFoldersFor(codeFiles, flags);
  const named = new Set(files.map((path) => resolve(path)));
  const neighbours = unique(files.filter((path) => !isIn(folders, path)).map((path) => dirname(path)))
    .flatMap(neighboursOf)
    .filter((path) => !named.has(resolve(path)));
  const unnamed = new Set(neighbours.map((path) => resolve(path)));
  const pages = new Map(folders.map((folder) => [folder, pagesIn(folder, flags)]));
  const outsideMacros = neighbours.filter((path) => !isIn(macroFolders, path));
  const isNamed = (path: string): boolean => named.has(resolve(path)) || isIn(folders, path);
  // A file is known by the first entry that leads to it, so the macro folders come after what is named.
  const readable = macroFolders.filter((folder) => existsSync(folder) && !isNamed(folder));
  return {
    tree: [...folders, ...loose, ...readable, ...outsideMacros],
    markdown: unique([...[...pages.values()].flat(), ...files.filter(isMarkdown)]),
    mustHoldMacros: new Set(paths.filter((path) => !pages.get(path)?.length)),
    codeFiles,
    macroFolders,
    neighbours: new Set(outsideMacros.map((path) => resolve(path))),
    isContext: (path) => (macroFolders.length > 0 ? !isNamed(path) : unnamed.has(resolve(path))),
  };
}
