import { once } from '#queries';
import { isMacroKind, type ModelOptions, type Project, withDefaults } from '#semantics';
import type { LoadedConfig } from '../choose-config.js';
import type { ReadSettings } from '../input.js';
import { createProjectMaker } from '../project.js';
import { type SharedResults, withSharing } from '../shared-results.js';
import { createSyntaxTrees } from '../syntax-trees.js';
import { createBatchFinder } from './batch-candidates.js';
import { openDiskCache } from './cache.js';
import { isKnownEncoding } from './decode.js';
import { discover, type FoundFile } from './discover.js';
import { type DiskFile, isUpToDate, readDiskFile } from './disk-file.js';
import { createConfigLoader } from './load-config.js';
import { emptyRoots } from './path-faults.js';
import { toRoots } from './roots.js';
export interface Loader {
  /** The absolute path of each folder. */
  folders: string[];
  /** Reads again only the files that have changed. If none has, it returns the same project. */
  load(onFile?: (done: number, total: number) => void): Promise<Project>;
}

export interface LoaderSettings {
  /**
   * By default each file is read in full as it is loaded, and its syntax tree is dropped. False leaves the comments and
   * facts until they are asked for, which suits a program that needs few of them and soon ends. The answers are the same.
   */
  prefetch?: boolean;
  /** An empty map that two loaders are given, so that the second reuses the results for the files that both have. */
  shared?: SharedResults;
  /** @deprecated It has no effect. Use `prefetch`. */
  reading?: 'whole' | 'lazy' | 'glance';
}

/** `|today|` and `date::` follow the convention for reproducible builds. */
function buildDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : undefined;
}

function macroNames(files: Iterable<DiskFile>): Set<string> {
  const objects = [...files].flatMap(({ read }) => read.source?.fields.objects ?? []);
  return new Set(objects.filter(({ kind }) => isMacroKind(kind)).map(({ name }) => name));
}

/** Relative paths in the options start from `base`. Throws only for an encoding that does not exist. */
export function createLoader(
  given: Partial<ModelOptions>,
  base: string = process.cwd(),
  { prefetch = true, shared }: LoaderSettings = {},
): Loader {
  const options = withDefaults(given);
  if (options.encoding !== null && !isKnownEncoding(options.encoding)) {
    throw new Error(`"${options.encoding}" is not a known encoding. Use a name such as "windows-1250" or "shift_jis".`);
  }
  const roots = toRoots(options.path, base);

  const openCache = shared ? withSharing(shared, openDiskCache()) : openDiskCache();
  const settings: ReadSettings = { options, now: buildDate(), openCache, trees: createSyntaxTrees() };
  const loadConfig = createConfigLoader(options, base);
  const findBatchFiles = createBatchFinder(options.encoding);
  const toProject = createProjectMaker(options);
  let known = new Map<string, DiskFile>();
  let last: { project: Project; search: string; config: LoadedConfig } | null = null;

  async function load(onFile?: (done: number, total: number) => void): Promise<Project> {
    const { files: named, candidates, configs, diagnostics } = discover(roots, options);
    const next = new Map<string, DiskFile>();
    let changed = false;
    for (const [index, found] of named.entries()) {
      await read(found);
      onFile?.(index + 1, named.length);
    }
    const batchFiles = findBatchFiles(
      candidates,
      once(() => macroNames(next.values())),
    );
    for (const found of batchFiles) await read(found);
    changed ||= next.size !== known.size;
    known = next;

    const search = JSON.stringify(diagnostics);
    const config = loadConfig(configs);
    if (changed || last?.search !== search || last.config !== config) {
      const project = toProject({
        reads: [...next.values()].map((file) => file.read),
        hardware: config.hardware,
        guessed: new Set(batchFiles.map(({ path }) => path)),
        pathDiagnostics: [
          ...diagnostics,
          ...emptyRoots(roots, [...named, ...batchFiles], diagnostics),
          ...config.diagnostics,
        ],
      });
      last = { search, config, project };
    }
    return last.project;

    async function read(found: FoundFile): Promise<void> {
      let file = known.get(found.path);
      if (!file || !isUpToDate(file)) {
        file = await readDiskFile(found, roots, settings);
        if (prefetch) file.read.source?.prefetch();
        changed = true;
      }
      next.set(found.path, file);
    }
  }

  return { folders: [...new Set(roots.map(({ folder }) => folder))], load };
}

/** Reads one or several folders. A problem in the input is a diagnostic in the result, never an exception. */
export async function loadProject(options: Partial<ModelOptions>, base?: string): Promise<Project> {
  return createLoader(options, base).load();
}
