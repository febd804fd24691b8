import type { Stats } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isPassedOver, statsOf } from '#workspace';

/** Absolute paths: the macro folders, and single files that may lie outside them. */
export interface Watched {
  folders: string[];
  files: string[];
}

export interface Listener {
  /** Without a path when the watch has begun, since anything may have changed before that. */
  onChange(path?: string): void;
  onError(error: unknown): void;
}

export interface FolderWatch {
  /** Whether a folder is no longer the one that was there when the watch began. Its changes then go unheard. */
  isStale(): boolean;
  close(): void;
}

/** Tells a folder from another at the same path. A new folder often gets the inode of one that was just removed. */
function identityOf(folder: string): string | null {
  const stats = statsOf(folder);
  return stats ? `${stats.dev} ${stats.ino} ${stats.birthtimeMs || stats.ctimeMs}` : null;
}

export function startFolderWatch({ folders, files }: Watched, { onChange, onError }: Listener): FolderWatch {
  const roots = new Map([...folders, ...files.map((file) => dirname(file))].map((root) => [root, identityOf(root)]));
  const subfolders = new Map<string, string | null>();
  let hasHeardEvents = false;

  function isIgnored(path: string, stats?: Stats): boolean {
    if (folders.includes(resolve(path))) return false;
    if (isPassedOver(basename(path))) return true;
    if (stats?.isDirectory() && !subfolders.has(path)) subfolders.set(path, identityOf(path));
    return false;
  }
  function follow(paths: string[], ignored: typeof isIgnored): FSWatcher {
    // Network file systems send no events.
    const usePolling = process.argv.some((argument) => /^--poll(?:=|$)/.test(argument));
    return watch(paths, { ignored, usePolling, ignoreInitial: true, ignorePermissionErrors: true })
      .on('all', (_, path) => onChange(path))
      .on('raw', () => {
        hasHeardEvents = true;
      })
      .on('ready', () => onChange())
      .on('error', (error) => (error as NodeJS.ErrnoException).code === 'ELOOP' || onError(error));
  }

  // In the place of a missing folder chokidar would watch its parent, which may be a whole home folder.
  const present = (paths: string[]): string[] => paths.filter((path) => roots.get(path));
  const watchers = [
    follow(present(folders), isIgnored),
    // A watch on the file itself would end when the file is removed, so its folder is watched for it alone.
    ...files.map((file) => follow(present([dirname(file)]), (path) => ![file, dirname(file)].includes(resolve(path)))),
  ];
  if ([...roots.values()].includes(null)) onChange();

  return {
    isStale() {
      // A root can go in silence, with a folder above it. A subfolder cannot, so a quiet tree is not searched.
      const suspects = [...roots, ...(hasHeardEvents ? subfolders : [])];
      hasHeardEvents = false;
      return suspects.some(([folder, identity]) => identityOf(folder) !== identity);
    },
    close() {
      for (const watcher of watchers) void watcher.close();
    },
  };
}
