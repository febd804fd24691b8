// Compiles packages/*/src into dist/, then adds what the compiler does not copy.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, statSync } from 'node:fs';

const { status } = spawnSync('tsc', { stdio: 'inherit', shell: true });
cpSync('packages/plugin/src', 'dist/plugin/src', {
  recursive: true,
  filter: (path) => path.endsWith('.css') || statSync(path).isDirectory(),
});
chmodSync('dist/cli/src/bin.js', 0o755);
process.exitCode = status ?? 1;
