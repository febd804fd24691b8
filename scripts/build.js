// Compiles packages/*/src into dist/, then adds what the compiler does not copy.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { build } from 'rolldown';
import { bundleJson } from './bundle-json.js';

const { status } = spawnSync('tsc', { stdio: 'inherit', shell: true });
cpSync('packages/plugin/src', 'dist/plugin/src', {
  recursive: true,
  filter: (path) => path.endsWith('.css') || statSync(path).isDirectory(),
});
chmodSync('dist/cli/src/bin.cjs', 0o755);

// Node takes about a millisecond to find and load a module, and every command needs the 170 in these three packages.
// Each becomes one file, in the place of its entry. Nothing else imports their modules, so none is loaded twice.
for (const name of ['parser', 'rst', 'model']) {
  // Their declaration files stay.
  for (const path of readdirSync(`dist/${name}`, { recursive: true }))
    if (path.endsWith('.js')) rmSync(`dist/${name}/${path}`);
  await build({
    input: `./packages/${name}/src/index.ts`,
    platform: 'node',
    external: /^[#@a-z][^:\\]*$|^node:/,
    output: { dir: `dist/${name}/src`, chunkFileNames: '[name].chunk.js', comments: false },
  });
}
const bundleStatus = await bundleJson();
process.exitCode = status === 0 && bundleStatus === 0 ? 0 : 1;
