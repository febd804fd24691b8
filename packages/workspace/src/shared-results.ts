// Lets a second version of a tree take the results of the files that are the same in the first. That saves time and memory.
import { isSame } from '#queries';
import type { CacheEntry, ReadSettings } from './input.js';

/** By the first text of a file's key, its whole key and the parts that the first tree has computed. */
export type SharedResults = Map<string, { key: string[]; parts: Map<string, unknown> | null }>;

export function withSharing(
  shared: SharedResults,
  openCache: ReadSettings['openCache'],
): (key: string[]) => CacheEntry {
  return (key) => {
    const [name = ''] = key;
    const [entry, first] = [openCache?.(key), shared.get(name)];
    if (first) {
      const parts = isSame(first.key, key) ? first.parts : null;
      first.parts = null;
      return {
        get(part) {
          const data = parts?.get(part);
          return parts?.delete(part) ? data : entry?.get(part);
        },
        set: (part, data) => entry?.set(part, data),
      };
    }
    const own = { key, parts: new Map<string, unknown>() as Map<string, unknown> | null };
    shared.set(name, own);
    return {
      get(part) {
        const data = entry?.get(part);
        if (data !== undefined) own.parts?.set(part, data);
        return data;
      },
      set(part, data) {
        own.parts?.set(part, data);
        entry?.set(part, data);
      },
    };
  };
}
