// Makes the script and the bytecode that packages/cli/src/quick/load.cts loads.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const FOLDER = 'dist/cli/src/quick';

/** The libraries that every run needs, each with the file that holds its licence. Others are loaded on demand. */
const INLINED = new Map([
  ['leven', 'license'],
  ['mdast-util-to-string', 'license'],
  ['picomatch', 'LICENSE'],
]);

/** How the model's bundle loads a module, and how this one must. A script has no `import`, so its loader hands it one. */
const REWRITES = new Map([
  ['import("./markdown.chunk.js")', 'importModule("../../../model/src/markdown.chunk.js")'],
  ['createRequire(import.meta.url)("picomatch")', 'require("picomatch")'],
]);

function rewrite(source) {
  let code = source;
  for (const [from, to] of REWRITES) {
    if (!code.includes(from)) throw new Error(`The model no longer holds ${from}. Update scripts/bundle-json.js.`);
    code = code.replace(from, to);
  }
  if (/\bimport\(/.test(code)) throw new Error('The model has a new import(). Add it to scripts/bundle-json.js.');
  return code;
}

/** Returns the exit code of the run that makes the bytecode. */
export async function bundleJson() {
  // V8 would take old bytecode for any script of the same length.
  for (const name of readdirSync(FOLDER)) if (name.endsWith('.cache')) rmSync(`${FOLDER}/${name}`);
  const notices = [...INLINED].map(([name, file]) => `/*! ${name}\n${readFileSync(`node_modules/${name}/${file}`)}*/`);
  await build({
    input: `./${FOLDER}/entry.js`,
    platform: 'node',
    external: (id) => /^[@a-z][^:\\]*$|^node:/.test(id) && !INLINED.has(id),
    plugins: [{ name: 'rewrite', transform: { filter: { id: '**/dist/model/src/index.js' }, handler: rewrite } }],
    transform: { define: { 'import.meta.url': 'moduleUrl' } },
    output: {
      file: `${FOLDER}/bundle.js`,
      format: 'cjs',
      comments: false,
      postBanner: `${notices.join('\n')}\n(function (exports, require, moduleUrl, importModule) {'use strict';`,
      postFooter: '})',
    },
  });
  return spawnSync(process.execPath, ['scripts/precompile.js'], { stdio: 'inherit' }).status;
}
