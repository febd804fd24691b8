import { posix, resolve } from 'node:path';
import { compareText } from '#queries';
import {
  type Diagnostic,
  fileDiagnostic,
  type HardwareConfig,
  MAX_DIAGNOSTICS_PER_FILE,
  type ModelOptions,
  type ParsedConfig,
  parseConfig,
  toDiagnostic,
} from '#semantics';
import { discover } from './discover.js';
import { readText, stampOf, statsOf } from './read-text.js';
import type { Root } from './roots.js';

export interface LoadedConfig {
  hardware: HardwareConfig;
  diagnostics: Diagnostic[];
}

type ConfigFile = NonNullable<HardwareConfig['file']>;

const NO_CONFIG: HardwareConfig = {
  file: null,
  entries: [],
  otherMotors: [],
  macroControllers: [],
  serialLines: new Map(),
};

/** `config`, and the names that people give to copies of it, such as `config_fourc` and `fourc.config`. */
const CONFIG_NAME = /^(?:.*[-_.])?config(?:[-_.].*)?(?<!\.(?:mac|do|rst|md))$/i;

function candidatesIn(roots: Root[], options: ModelOptions): ConfigFile[] {
  return discover(roots, { ...options, include: ['**/*config*'], batch: [] })
    .files.filter(({ path }) => CONFIG_NAME.test(posix.basename(path)))
    .map(({ path, absolutePath }) => ({ path, absolutePath }));
}

/** Null for what is no text file. */
function parseFile({ absolutePath }: ConfigFile, encoding: string | null): ParsedConfig | null {
  const decoded = statsOf(absolutePath)?.isFile() ? readText(absolutePath, encoding) : null;
  return decoded && 'text' in decoded ? parseConfig(decoded.text) : null;
}

function toLoaded(file: ConfigFile, { entries, macroControllers, serialLines, faults }: ParsedConfig): LoadedConfig {
  return {
    hardware: { file, entries, otherMotors: [], macroControllers, serialLines },
    diagnostics: faults
      .slice(0, MAX_DIAGNOSTICS_PER_FILE)
      .map((fault) => toDiagnostic({ ...fault, id: 'bad-hardware-line', file: file.path, column: 1 })),
  };
}

function loadGiven(file: ConfigFile, encoding: string | null): LoadedConfig {
  const parsed = parseFile(file, encoding);
  if (parsed?.entries.length) return toLoaded(file, parsed);
  const unread = statsOf(file.absolutePath) ? 'is no text file that can be read' : 'does not exist';
  const cause = parsed ? 'holds no motor and no counter' : unread;
  const message = `The hardware file "${file.path}" ${cause}. Point "hardware" at SPEC's config file, such as /usr/local/lib/spec.d/fourc/config.`;
  return { hardware: NO_CONFIG, diagnostics: [fileDiagnostic('missing-hardware', file.path, message)] };
}

/** Of several files, takes one that is called just `config`, and then the one with the most motors and counters. */
function loadBest(candidates: ConfigFile[], encoding: string | null): LoadedConfig {
  const isCopy = ({ path }: ConfigFile): number => Number(posix.basename(path) !== 'config');
  const [best, ...others] = candidates
    .flatMap((file) => {
      const parsed = parseFile(file, encoding);
      return parsed?.isConfig ? [{ file, parsed }] : [];
    })
    .sort(
      (a, b) =>
        isCopy(a.file) - isCopy(b.file) ||
        b.parsed.entries.length - a.parsed.entries.length ||
        compareText(a.file.path, b.file.path),
    );
  if (!best) return { hardware: NO_CONFIG, diagnostics: [] };
  const loaded = toLoaded(best.file, best.parsed);
  if (others[0]) {
    const motors = others.flatMap(({ parsed }) => parsed.entries).filter(({ kind }) => kind === 'motor');
    loaded.hardware.otherMotors = motors.map(({ mnemonic }) => mnemonic);
    const rest = `"${others[0].file.path}"${others.length > 1 ? ` and ${others.length - 1} more` : ''}`;
    const message = `Motors and counters are taken from this file, and not from ${rest}. To choose, set "hardware".`;
    loaded.diagnostics.push(fileDiagnostic('hardware-ambiguous', best.file.path, message));
  }
  return loaded;
}

/** Reads the file that `hardware` names, or else one in the tree. While no file changes, it returns the same result. */
export function createConfigLoader(roots: Root[], options: ModelOptions, base: string): () => LoadedConfig {
  const { hardware, encoding } = options;
  const given = hardware === null ? null : { path: hardware, absolutePath: resolve(base, hardware) };
  let last: { stamp: string; loaded: LoadedConfig } | undefined;
  return () => {
    const files = given ? [given] : candidatesIn(roots, options);
    const stamp = files.map(({ absolutePath }) => `${absolutePath} ${stampOf(statsOf(absolutePath))}`).join('\n');
    if (last?.stamp !== stamp) last = { stamp, loaded: given ? loadGiven(given, encoding) : loadBest(files, encoding) };
    return last.loaded;
  };
}
