import fs = require('node:fs');
import url = require('node:url');
import vm = require('node:vm');

type Entry = typeof import('./entry.js');

interface Bundle extends Pick<Entry, 'run'> {
  /** Whether it came compiled. */
  isCached: boolean;
  /** Keeps the bytecode of each function that is compiled, for later processes. */
  saveCache(): void;
}

/** A call that needs no parsing: `json` and its paths. */
function isPlainJsonCall([command, ...paths]: string[]): boolean {
  return command === 'json' && paths.length > 0 && !paths.some((path) => path.startsWith('-'));
}

/**
 * Loads the `json` command as one script, with the bytecode that the build saved for it, since loading and compiling
 * modules would take a tenth of the whole run. Without bytecode that suits this Node, the script is compiled as usual.
 * V8 takes only bytecode that was made under the same flags, so `tuneForShortRun` comes first.
 */
function loadBundle(): Bundle {
  const filename = require.resolve('./bundle.js');
  // V8 checks its version, but cannot tell one build of that version from another.
  const cache = `${filename}.${process.version}-${process.arch}-${fs.statSync(process.execPath).size}.cache`;
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, 'utf8'), { filename, cachedData });
  const exports = {} as Entry;
  script.runInThisContext()(
    exports,
    require,
    url.pathToFileURL(filename).href,
    (specifier: string) => import(specifier),
  );
  return {
    run: exports.run,
    isCached: script.cachedDataRejected === false,
    saveCache: () => fs.writeFileSync(cache, script.createCachedData()),
  };
}

export = { isPlainJsonCall, loadBundle };
