import { createRequire } from 'node:module';
import { tuneForShortRun } from '../engine.js';
import type * as Entry from './entry.js';

// An `import` of one of Node's modules also loads every part that it would otherwise load on demand.
const require = createRequire(import.meta.url);

export interface Bundle extends Pick<typeof Entry, 'run'> {
  /** Whether it came compiled. */
  isCached: boolean;
  /** Keeps the bytecode of each function that is compiled, for later processes. */
  saveCache(): void;
}

/** A call that needs no parsing: `json` and its paths. */
export function isPlainJsonCall([command, ...paths]: string[]): boolean {
  return command === 'json' && paths.length > 0 && !paths.some((path) => path.startsWith('-'));
}

/**
 * Loads the `json` command as one script, with the bytecode that the build saved for it, since loading and compiling
 * modules would take a tenth of the whole run. Without bytecode that suits this Node, the script is compiled as usual.
 */
export function loadBundle(): Bundle {
  const { existsSync, readFileSync, statSync, writeFileSync }: typeof import('node:fs') = require('node:fs');
  const { Script }: typeof import('node:vm') = require('node:vm');
  const filename = require.resolve('./bundle.js');
  // V8 checks its version, but cannot tell one build of that version from another.
  const cache = `${filename}.${process.version}-${process.arch}-${statSync(process.execPath).size}.cache`;
  // V8 takes only bytecode that was made under the same flags.
  tuneForShortRun();
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  const exports = {} as typeof Entry;
  script.runInThisContext()(exports, require, import.meta.url, (specifier: string) => import(specifier));
  return {
    run: exports.run,
    isCached: script.cachedDataRejected === false,
    saveCache: () => writeFileSync(cache, script.createCachedData()),
  };
}
