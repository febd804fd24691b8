import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { logger } from './docusaurus-packages.js';
import { type FolderWatch, startFolderWatch, type Watched } from './folder-watch.js';
import { PLUGIN_NAME } from './name.js';

/** A burst of saves, such as a checkout, is over after this much quiet. A data file that never rests cannot put it off for long. */
const QUIET_MS = 150;
const LONGEST_WAIT_MS = 3000;
/** An editor's save of one file is over sooner. */
const QUIET_AFTER_ONE_FILE_MS = 60;
/** How often to look whether a folder has been removed, replaced or put back. */
const STALE_CHECK_MS = 500;

/** By stamp file. A changed config makes a new plugin, which takes over the watch. */
const watches = new Map<string, { start(): FolderWatch; running: FolderWatch }>();

export function isWatching(stamp: string): boolean {
  return watches.has(stamp);
}

/** chokidar shares one system watch among all that watch a path, so a dead one goes only if all are closed first. */
function restartIfStale(): void {
  const all = [...watches.values()];
  if (!all.some(({ running }) => running.isStale())) return;
  for (const { running } of all) running.close();
  for (const watch of all) watch.running = watch.start();
}

/**
 * Docusaurus reloads once for each changed file that it watches, all at the same time. So it watches only `stamp`,
 * which is touched once after a burst, and only if `hasChanged` says that the burst mattered.
 */
export function watchFolders(watched: Watched, stamp: string, hasChanged: () => Promise<boolean>): void {
  const touch = (): void => writeFileSync(stamp, String(Date.now()));
  const warn = (error: unknown): void =>
    logger.warn(`${PLUGIN_NAME}: watching the macro folders failed: ${String(error)}`);
  mkdirSync(dirname(stamp), { recursive: true });
  touch();

  let timer: NodeJS.Timeout | undefined;
  let firstEvent = 0;
  let onlyFile: string | undefined;
  function settle(): void {
    timer = undefined;
    hasChanged()
      .then((changed) => changed && touch())
      .catch(warn);
  }
  function onChange(path?: string): void {
    onlyFile = !timer || path === onlyFile ? path : undefined;
    if (!timer) firstEvent = Date.now();
    else if (Date.now() - firstEvent > LONGEST_WAIT_MS) return;
    clearTimeout(timer);
    timer = setTimeout(settle, onlyFile ? QUIET_AFTER_ONE_FILE_MS : QUIET_MS).unref();
  }

  const start = (): FolderWatch => startFolderWatch(watched, { onChange, onError: warn });
  if (watches.size === 0) setInterval(restartIfStale, STALE_CHECK_MS).unref();
  watches.get(stamp)?.running.close();
  watches.set(stamp, { start, running: start() });
}
