// Makes the script and the bytecode that packages/cli/src/quick/load.ts loads.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const FOLDER = 'dist/cli/src/quick';
/** Small libraries that are ES modules, which a script cannot require. */
const INLINED = ['leven', 'mdast-util-to-string'];

const notice = (name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/license`, 'ascii')}*/\n`;

/** A script has no `import`, so the loader hands it one. Markdown's libraries stay unloaded until a page needs them. */
const importThroughLoader = {
  name: 'import-through-loader',
  transform: (code) => code.replace('import("./markdown.chunk.js")', 'importModule("../../../model/src/markdown.chunk.js")'),
};

export async function bundleJson() {
  // V8 would take old bytecode for any script of the same length.
  for (const name of readdirSync(FOLDER)) if (name.endsWith('.cache')) rmSync(`${FOLDER}/${name}`);
  await build({
    input: `./${FOLDER}/entry.js`,
    platform: 'node',
    external: (id) => /^[@a-z][^:\\]*$|^node:/.test(id) && !INLINED.includes(id),
    plugins: [importThroughLoader],
    transform: { define: { 'import.meta.url': 'moduleUrl' } },
    output: {
      file: `${FOLDER}/bundle.js`,
      format: 'cjs',
      comments: false,
      postBanner: `${INLINED.map(notice).join('')}(function (exports, require, moduleUrl, importModule) {'use strict';`,
      postFooter: '})',
    },
  });
  return spawnSync(process.execPath, ['scripts/warm-up.js'], { stdio: ['ignore', 'ignore', 'inherit'] }).status;
}
