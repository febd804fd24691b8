import { onTestFinished, vi } from 'vitest';
import { flushCache } from '../../packages/workspace/src/disk/cache.js';
import { makeTree } from './tree.js';

export { flushCache };

/** Turns on the disk cache, which code that runs from its source lacks, for the current test. Returns its folder. */
export function enableCache(folder = makeTree(), build = 'test'): string {
  vi.stubEnv('SPECDOC_CACHE', folder);
  vi.stubGlobal('SPECDOC_BUILD', build);
  onTestFinished(() => {
    flushCache();
    vi.unstubAllGlobals();
  });
  return folder;
}
