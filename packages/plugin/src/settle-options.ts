import { expandHome, isKnownEncoding } from '#workspace';
import type { PluginOptions } from './options.js';
import { stopWith } from './stop.js';

const expandAll = (paths: string | string[]): string[] => [paths].flat().map(expandHome);

/** What is left to do after `validateOptions`, which cannot load the model: checks the encoding, and expands `~`. */
export function settleOptions(options: PluginOptions): PluginOptions {
  const { encoding, path, entry, hardware, inventories, versions } = options;
  if (encoding && !isKnownEncoding(encoding)) {
    stopWith(
      `in its options, "encoding" must be a name such as "windows-1250" or "shift_jis", not ${JSON.stringify(encoding)}.`,
    );
  }
  return {
    ...options,
    path: path && expandAll(path),
    entry: entry && expandAll(entry),
    hardware: hardware && expandHome(hardware),
    inventories: inventories.map(({ file, url }) => ({ file: expandHome(file), url })),
    versions: Object.fromEntries(
      Object.entries(versions).map(([name, from]) => [name, 'path' in from ? { path: expandAll(from.path) } : from]),
    ),
  };
}
