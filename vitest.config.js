import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const minutes = 60_000;
// Site builds use every core, so these files run one after another.
const slow = { fileParallelism: false, testTimeout: 10 * minutes, hookTimeout: 15 * minutes };

export default defineConfig({
  resolve: {
    alias: [{ find: /^#(\w+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/**/*.test.ts'], testTimeout: 2 * minutes } },
      { extends: true, test: { name: 'site', include: ['test/site/*.test.ts'], ...slow, sequence: { groupOrder: 1 } } },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/*.test.ts'], ...slow, sequence: { groupOrder: 2 } },
      },
    ],
  },
});
