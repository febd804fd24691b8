// Chooses SPEC's `config` file among those of a tree.
import { posix } from 'pathe';
import { compareText } from '#queries';
import {
  type Diagnostic,
  fileDiagnostic,
  type HardwareConfig,
  MAX_DIAGNOSTICS_PER_FILE,
  type ParsedConfig,
  toDiagnostic,
} from '#semantics';

export interface LoadedConfig {
  hardware: HardwareConfig;
  diagnostics: Diagnostic[];
}

export type ConfigFile = NonNullable<HardwareConfig['file']>;

export const NO_CONFIG: HardwareConfig = {
  file: null,
  entries: [],
  otherMotors: [],
  macroControllers: [],
  serialLines: new Map(),
};

/** `config`, and the names that people give to copies of it, such as `config_fourc` and `fourc.config`. */
const CONFIG_NAME = /^(?:.*[-_.])?config(?:[-_.].*)?(?<!\.(?:mac|do|rst|md))$/i;

export function mayBeConfig(path: string): boolean {
  return /config/i.test(path) && CONFIG_NAME.test(posix.basename(path));
}

export function toLoadedConfig(
  file: ConfigFile,
  { entries, macroControllers, serialLines, faults }: ParsedConfig,
): LoadedConfig {
  return {
    hardware: { file, entries, otherMotors: [], macroControllers, serialLines },
    diagnostics: faults
      .slice(0, MAX_DIAGNOSTICS_PER_FILE)
      .map((fault) => toDiagnostic({ ...fault, id: 'bad-hardware-line', file: file.path, column: 1 })),
  };
}

/** Of several files, takes one that is called just `config`, and then the one with the most motors and counters. */
export function chooseConfig(candidates: { file: ConfigFile; parsed: ParsedConfig | null }[]): LoadedConfig {
  const isCopy = ({ path }: ConfigFile): number => Number(posix.basename(path) !== 'config');
  const [best, ...others] = candidates
    .flatMap(({ file, parsed }) => (parsed?.isConfig ? [{ file, parsed }] : []))
    .sort(
      (a, b) =>
        isCopy(a.file) - isCopy(b.file) ||
        b.parsed.entries.length - a.parsed.entries.length ||
        compareText(a.file.path, b.file.path),
    );
  if (!best) return { hardware: NO_CONFIG, diagnostics: [] };
  const loaded = toLoadedConfig(best.file, best.parsed);
  if (others[0]) {
    const motors = others.flatMap(({ parsed }) => parsed.entries).filter(({ kind }) => kind === 'motor');
    loaded.hardware.otherMotors = motors.map(({ mnemonic }) => mnemonic);
    const rest = `"${others[0].file.path}"${others.length > 1 ? ` and ${others.length - 1} more` : ''}`;
    const message = `Motors and counters are taken from this file, and not from ${rest}. To choose, set "hardware".`;
    loaded.diagnostics.push(fileDiagnostic('hardware-ambiguous', best.file.path, message));
  }
  return loaded;
}
