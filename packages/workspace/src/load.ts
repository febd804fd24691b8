import { withoutBoilerplate, withoutBoilerplateLazily } from '#docs';
import { addLazily, addNow, compareText, type Reading } from '#queries';
import {
  analyse,
  type Diagnostic,
  isMacroKind,
  type ModelOptions,
  type Project,
  sortDiagnostics,
  toFolders,
  withDefaults,
  withoutIgnored,
} from '#semantics';
import { createBatchFinder } from './disk/batch-candidates.js';
import { isKnownEncoding } from './disk/decode.js';
import { discover, type FoundFile } from './disk/discover.js';
import { createConfigLoader, type LoadedConfig } from './disk/load-config.js';
import { emptyRoots } from './disk/path-faults.js';
import { stampOf, statsOf } from './disk/read-text.js';
import { toRoots } from './disk/roots.js';
import { type FileResult, readFile } from './read-file.js';

export interface Loader {
  /** The absolute path of each folder. */
  folders: string[];
  /** Reads again only the files that have changed. If none has, it returns the same project. */
  load(onFile?: (done: number, total: number) => void): Promise<Project>;
}

/** Of how much text a lazy loader keeps the syntax trees, which take many times its memory. */
const MAX_KEPT_LENGTH = 2_000_000;

/**
 * Relative paths in the options start from `base`. Throws only for an encoding that does not exist. A `reading` other than
 * `whole` is for a program that looks at a part of the tree, and soon ends.
 */
export function createLoader(
  given: Partial<ModelOptions>,
  base: string = process.cwd(),
  { reading = 'whole' }: { reading?: Reading } = {},
): Loader {
  const options = withDefaults(given);
  if (options.encoding !== null && !isKnownEncoding(options.encoding)) {
    throw new Error(`"${options.encoding}" is not a known encoding. Use a name such as "windows-1250" or "shift_jis".`);
  }
  const roots = toRoots(options.path, base);
  const loadConfig = createConfigLoader(roots, options, base);
  const findBatchFiles = createBatchFinder(options.encoding);
  let room = MAX_KEPT_LENGTH;
  function readingFor(length: number): Reading {
    if (length >= room) return 'whole';
    room -= length;
    return reading;
  }
  let results = new Map<string, FileResult>();
  let last: { project: Project; search: string; config: LoadedConfig } | null = null;

  async function load(onFile?: (done: number, total: number) => void): Promise<Project> {
    const { files: named, candidates, diagnostics } = discover(roots, options);
    const next = new Map<string, FileResult>();
    let changed = false;
    async function read(found: FoundFile): Promise<void> {
      const known = results.get(found.path);
      const isFresh = known && [...known.stamps].every(([path, stamp]) => stampOf(statsOf(path)) === stamp);
      next.set(found.path, isFresh ? known : await readFile(found, roots, options, readingFor));
      changed ||= !isFresh;
    }
    for (const [index, found] of named.entries()) {
      await read(found);
      onFile?.(index + 1, named.length);
    }
    const batchFiles = findBatchFiles(candidates, macroNames(next.values()));
    for (const found of batchFiles) await read(found);
    const files = [...named, ...batchFiles];
    changed ||= next.size !== results.size;
    results = new Map([...next].sort(([a], [b]) => compareText(a, b)));
    const search = JSON.stringify(diagnostics);
    const config = loadConfig();
    if (changed || last?.search !== search || last.config !== config) {
      const faults = [...diagnostics, ...emptyRoots(roots, files, diagnostics), ...config.diagnostics];
      const guessed = new Set(batchFiles.map(({ path }) => path));
      last = {
        search,
        config,
        project: { ...toProject(options, [...results.values()], config, faults, reading !== 'whole'), guessed },
      };
    }
    return last.project;
  }
  return { folders: [...new Set(roots.map(({ folder }) => folder))], load };
}

/** Reads one or several folders. A fault in the input is a diagnostic in the result, never an exception. */
export async function loadProject(options: Partial<ModelOptions>, base?: string): Promise<Project> {
  return createLoader(options, base).load();
}

function macroNames(results: Iterable<FileResult>): Set<string> {
  const objects = [...results].flatMap(({ file }) => (file && file.kind !== 'page' ? file.objects : []));
  return new Set(objects.filter(({ kind }) => isMacroKind(kind)).map(({ name }) => name));
}

function toProject(
  options: ModelOptions,
  results: FileResult[],
  { hardware }: LoadedConfig,
  diagnostics: Diagnostic[],
  isLazy: boolean,
): Omit<Project, 'guessed'> {
  const read = results.flatMap(({ file }) => (file && file.kind !== 'page' ? [file] : []));
  const files = isLazy ? withoutBoilerplateLazily(read) : withoutBoilerplate(read);
  const pages = results.flatMap(({ file }) => (file?.kind === 'page' ? [file] : []));
  const assets = new Map(
    results.flatMap(({ file, located }) => [...located].filter(([path]) => file?.contents.assets.includes(path))),
  );
  const analysis = analyse(files, options, hardware.entries, isLazy ? addLazily : addNow);
  const faults = [...diagnostics, ...results.flatMap((result) => result.diagnostics), ...analysis.diagnostics];
  return {
    options,
    files,
    pages,
    root: toFolders(files, pages),
    assets,
    hardware,
    analysis,
    diagnostics: sortDiagnostics(withoutIgnored(faults, files)),
  };
}
