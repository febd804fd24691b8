import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { delimiter, join, relative, sep } from 'node:path';
import { ruleOf } from '#checks';
import {
  COMMENT_STYLES,
  type Diagnostic,
  describeError,
  didYouMean,
  type ModelOptions,
  nearNames,
  type Project,
} from '#semantics';
import { createLoader, expandHome, findPathFaults, isKnownEncoding, type LoaderSettings, toRoots } from '#workspace';
import { withFlagName } from './flag-names.js';
import type { Flags } from './flags.js';
import { createCounter } from './terminal.js';
import { UsageError } from './usage-error.js';

/** Refuses a path that is neither a readable folder nor a file. */
export function statOf(path: string): Stats {
  if (path === '') throw new UsageError('The path is empty. Name a folder of macro files, such as ".".');
  let cause = 'it is neither a folder nor a plain file';
  try {
    const stats = statSync(path);
    accessSync(path, constants.R_OK);
    if (stats.isDirectory() || stats.isFile()) return stats;
  } catch (error) {
    cause = describeError(error);
  }
  throw new UsageError(`"${path}" cannot be read: ${cause}. Correct the path.`);
}

/** The folders that the variable SPECDOC_PATH lists. */
export function foldersInEnvironment(): string[] {
  return (process.env.SPECDOC_PATH ?? '').split(delimiter).filter(Boolean).map(expandHome);
}

function toCommentStyles(wanted: string[]): ModelOptions['commentStyles'] {
  const unknown = wanted.find((name) => !COMMENT_STYLES.some((style) => style === name));
  if (unknown === undefined) return Object.fromEntries(COMMENT_STYLES.map((style) => [style, wanted.includes(style)]));
  const remedy = didYouMean(nearNames(unknown, COMMENT_STYLES), `Choose from ${COMMENT_STYLES.join(', ')}.`);
  throw new UsageError(`There is no comment style "${unknown}". ${remedy}`);
}

export function toModelOptions(paths: string[], flags: Flags): Partial<ModelOptions> {
  const { include, exclude, encoding, entry, hardware, showHidden, showAnonymous, showLaterComments, order } = flags;
  paths.forEach(statOf);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(`"${encoding}" is not a known encoding. Use a name such as "windows-1250" or "shift_jis".`);
  }
  const commentStyles = flags.commentStyles && toCommentStyles(flags.commentStyles);
  const shown = { showHidden, showAnonymous, showLaterComments, order };
  return { path: paths, include, exclude, batch: flags.batch, encoding, entry, hardware, commentStyles, ...shown };
}

export async function readProject(
  paths: string[],
  flags: Flags,
  settings: LoaderSettings = { prefetch: false },
): Promise<Project> {
  const loader = createLoader(toModelOptions(paths, flags), process.cwd(), settings);
  const project = await loader.load(createCounter('Reading'));
  const unusable = project.pathDiagnostics.find(({ id }) => id === 'missing-hardware');
  if (unusable) throw new UsageError(withFlagName(unusable.id, unusable.message));
  return project;
}

export function holdsNothing(path: string): string {
  return `"${path}" holds no macro files (*.mac or *.do). Check the path, and any --include and --exclude.`;
}

/** For commands that have nothing to do without macros. */
export async function readMacros(paths: string[], flags: Flags, settings?: LoaderSettings): Promise<Project> {
  const project = await readProject(paths, flags, settings);
  const empty = project.pathDiagnostics.find(({ id }) => id === 'no-macro-files' || id === 'missing-path');
  if (empty) throw new UsageError(empty.id === 'missing-path' ? empty.message : holdsNothing(empty.file));
  return project;
}

/** Refuses what `readMacros` would, for a command that leaves the reading to Docusaurus. Sound paths cost no reading. */
export async function checkPaths(paths: string[], flags: Flags): Promise<void> {
  const faults = findPathFaults(toModelOptions(paths, flags), process.cwd());
  const refused = ['no-macro-files', 'missing-path', 'missing-hardware'];
  if (faults.some(({ id }) => refused.includes(id))) await readMacros(paths, flags);
}

/** Turns a path in the tree into one that begins as the person typed it, and so works in their shell. */
export function createShellNamer(project: Project): (path: string) => string {
  const roots = toRoots(project.options.path, process.cwd());
  const known = new Map([...project.files, ...project.pages].map(({ path, absolutePath }) => [path, absolutePath]));
  return (path) => {
    if (path === project.options.hardware) return path;
    const absolute = known.get(path);
    const root = roots.find(({ prefix, folder }) => path.startsWith(prefix) && (absolute ?? folder).startsWith(folder));
    if (!root) return path;
    const inside = absolute ? relative(root.folder, absolute) : path.slice(root.prefix.length).replaceAll('/', sep);
    return join(root.given, root.only ? '..' : '', inside);
  };
}

export function withShellNames(project: Project, diagnostics: Diagnostic[]): Diagnostic[] {
  return renameFiles(diagnostics, createShellNamer(project));
}

/** Renames each file of the tree. A path as the person gave it stays. */
export function renameFiles(diagnostics: Diagnostic[], nameOf: (path: string) => string): Diagnostic[] {
  return diagnostics.map((each) => (ruleOf(each.id)?.namesGivenPath ? each : { ...each, file: nameOf(each.file) }));
}
