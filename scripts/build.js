// Compiles packages/*/src into dist/, then adds what the compiler does not copy.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { build } from 'rolldown';

// What an earlier build made of a file that has since gone would otherwise be packed too.
rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync('tsc', { stdio: 'inherit', shell: true });
cpSync('packages/plugin/src', 'dist/plugin/src', {
  recursive: true,
  filter: (path) => path.endsWith('.css') || statSync(path).isDirectory(),
});
chmodSync('dist/cli/src/bin.cjs', 0o755);

// Nearly every command needs these layers, and loading their modules one by one would make `specdoc show` a sixth slower.
// Each entry becomes one file, in its own place. Other layers import only those, so no module is loaded twice.
const LAYERS = ['queries', 'language', 'parser', 'rst', 'semantics', 'docs', 'checks', 'workspace'];
const ENTRIES = { ...Object.fromEntries(LAYERS.map((name) => [name, ['index']])), render: ['index', 'html'] };

// The cache on disk keys its results by the code that computed them, and by the libraries' versions.
const sources = LAYERS.flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true }).map((path) => `packages/${name}/src/${path}`),
);
const hash = createHash('sha256');
for (const path of ['package.json', ...sources.filter((each) => /(?<!\.test)\.ts$/.test(each)).sort()])
  hash.update(readFileSync(path));
const define = { SPECDOC_BUILD: JSON.stringify(hash.digest('hex')) };

for (const [name, entries] of Object.entries(ENTRIES)) {
  // Their declaration files stay.
  for (const path of readdirSync(`dist/${name}`, { recursive: true }))
    if (path.endsWith('.js')) rmSync(`dist/${name}/${path}`);
  await build({
    input: entries.map((entry) => `./packages/${name}/src/${entry}.ts`),
    platform: 'node',
    transform: { define },
    // Other layers, npm packages and Node's own modules: all but paths, which on Windows begin as `c:\`.
    external: /^[#@a-z][^:\\]*$|^node:/,
    output: { dir: `dist/${name}/src`, chunkFileNames: '[name].chunk.js', comments: false },
  });
}
process.exitCode = status ?? 1;
