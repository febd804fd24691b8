// Keeps the results for each macro file on the disk, so that the next run need not parse it.
import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { getOrAdd, once } from '#queries';
import type { ReadSettings } from '../input.js';
import { readEntry, trimFolder, writeEntry } from './cache-folder.js';
import { expandHome } from './home.js';

/** A hash of the product's code. The build puts it in; code that is run from its source has none, and no cache. */
declare const SPECDOC_BUILD: string | undefined;

const MAX_BYTES = 128 * 1024 * 1024;

/** Results are written this long after they are computed, or else when the process ends. */
const WRITE_DELAY_MS = 5000;

/** By name. Each part is serialised by itself, so that a run decodes only those that it needs. */
type StoredParts = Map<string, Uint8Array>;

function userCacheFolder(): string {
  const { XDG_CACHE_HOME = '', LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Null if the cache is off, or if the user has no home folder. */
function cacheFolder(): string | null {
  const given = process.env.SPECDOC_CACHE;
  try {
    return given === 'off' ? null : given ? resolve(expandHome(given)) : join(userCacheFolder(), 'specdoc');
  } catch {
    return null;
  }
}

function readParts(folder: string, id: string): StoredParts {
  const data = readEntry(folder, id);
  return data ? (deserialize(data) as StoredParts) : new Map();
}

/** By folder and entry, the parts that wait to be written. */
const pending = new Map<string, Map<string, Map<string, unknown>>>();

/** Writes the results that are waiting. The cache only saves time, so a failure is ignored. */
export function flushCache(maxBytes = MAX_BYTES): void {
  for (const [folder, entries] of pending) {
    try {
      for (const [id, added] of entries) {
        const parts = readParts(folder, id);
        for (const [name, data] of added) parts.set(name, serialize(data));
        writeEntry(folder, id, serialize(parts));
      }
    } catch {}
    try {
      trimFolder(folder, maxBytes);
    } catch {}
  }
  pending.clear();
}

const flushAtExit = once(() => process.once('exit', () => flushCache()));

function schedule(folder: string, id: string, part: string, data: unknown): void {
  flushAtExit();
  if (pending.size === 0) setTimeout(flushCache, WRITE_DELAY_MS).unref();
  const entries = getOrAdd(pending, folder, () => new Map());
  getOrAdd(entries, id, () => new Map()).set(part, data);
}

/** Undefined if there is no cache. */
export function openDiskCache(): ReadSettings['openCache'] {
  const folder = cacheFolder();
  if (folder === null || typeof SPECDOC_BUILD === 'undefined') return undefined;
  return (key) => {
    // The format of `serialize` belongs to the version of Node.
    const hash = createHash('sha256').update(`${SPECDOC_BUILD} ${process.version}`);
    for (const text of key) hash.update(`\0${text.length} `).update(text);
    const id = hash.digest('hex').slice(0, 40);
    const stored = readParts(folder, id);
    return {
      get(part) {
        const data = stored.get(part);
        stored.delete(part);
        return data && deserialize(data);
      },
      set: (part, data) => schedule(folder, id, part, data),
    };
  };
}
