import { resolve } from 'node:path';
import { fileDiagnostic, type ModelOptions, type ParsedConfig, parseConfig } from '#semantics';
import { type ConfigFile, chooseConfig, type LoadedConfig, NO_CONFIG, toLoadedConfig } from '../choose-config.js';
import { readText, stampOf, statsOf } from './read-text.js';

/** Returns null if the path is not a readable text file. */
function parseFile({ absolutePath }: ConfigFile, encoding: string | null): ParsedConfig | null {
  const decoded = statsOf(absolutePath)?.isFile() ? readText(absolutePath, encoding) : null;
  return decoded && 'text' in decoded ? parseConfig(decoded.text) : null;
}

function loadGiven(file: ConfigFile, encoding: string | null): LoadedConfig {
  const parsed = parseFile(file, encoding);
  if (parsed?.entries.length) return toLoadedConfig(file, parsed);
  const unread = statsOf(file.absolutePath) ? 'is no text file that can be read' : 'does not exist';
  const cause = parsed ? 'holds no motor and no counter' : unread;
  const message = `The hardware file "${file.path}" ${cause}. Point "hardware" at SPEC's config file, such as /usr/local/lib/spec.d/fourc/config.`;
  return { hardware: NO_CONFIG, diagnostics: [fileDiagnostic('missing-hardware', file.path, message)] };
}

/** Reads the file that `hardware` names, or else one of those that were found in the tree. While no file changes, it returns the same result. */
export function createConfigLoader(options: ModelOptions, base: string): (found: ConfigFile[]) => LoadedConfig {
  const { hardware, encoding } = options;
  const given = hardware === null ? null : { path: hardware, absolutePath: resolve(base, hardware) };
  let last: { stamp: string; loaded: LoadedConfig } | undefined;
  return (found) => {
    const files = given ? [given] : found.map(({ path, absolutePath }) => ({ path, absolutePath }));
    const stamp = files.map(({ absolutePath }) => `${absolutePath} ${stampOf(statsOf(absolutePath))}`).join('\n');
    if (last?.stamp !== stamp)
      last = {
        stamp,
        loaded: given
          ? loadGiven(given, encoding)
          : chooseConfig(files.map((file) => ({ file, parsed: parseFile(file, encoding) }))),
      };
    return last.loaded;
  };
}
