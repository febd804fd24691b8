import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import type { Located } from '#docs';
import { expandHome } from './home.js';
import { statsOf } from './read-text.js';

/** One entry of the `path` option. */
export interface Root {
  /** As the user wrote it. */
  given: string;
  folder: string;
  /** Set where the entry is a file and not a folder. */
  only: string | null;
  /** What the paths of its files begin with: nothing for a single root, else a name and a `/`. */
  prefix: string;
}

export function toRoots(paths: string | string[], base: string): Root[] {
  const unique = new Map([paths].flat().map((given) => [resolve(base, expandHome(given)), given]));
  const roots = [...unique].map(([absolute, given]) =>
    statsOf(absolute)?.isFile()
      ? { given, folder: dirname(absolute), only: basename(absolute) }
      : { given, folder: absolute, only: null },
  );
  const folders = [...new Set(roots.map(({ folder }) => folder))];
  return roots.map((root) => ({ ...root, prefix: folders.length > 1 ? `${shortestName(root.folder, folders)}/` : '' }));
}

/** The folder's name, with as many of its parents as are needed to make it unique. */
function shortestName(folder: string, all: string[]): string {
  const tail = (path: string, count: number): string => path.split(sep).filter(Boolean).slice(-count).join('/');
  let count = 1;
  while (all.some((other) => other !== folder && tail(other, count) === tail(folder, count))) count++;
  return tail(folder, count) || 'root';
}

export function toTreePath(root: Root, relativePath: string): string {
  return (root.prefix + relativePath.split(sep).join('/')).normalize('NFC');
}

export function realPath(path: string): string | null {
  try {
    return realpathSync(path);
  } catch {
    return null;
  }
}

/** The path from `folder` to `path`, or null if it lies outside. */
export function within(folder: string | null, path: string): string | null {
  if (folder === null) return null;
  const inside = relative(folder, path);
  return inside === '..' || inside.startsWith(`..${sep}`) || isAbsolute(inside) ? null : inside;
}

/** Where `target` points from the file at `from`: a leading `/` is its root, as in Sphinx. */
export function pointedAt(root: Root, from: string, target: string): string {
  const path = target.replaceAll('\\', '/');
  return posix.isAbsolute(path) ? join(root.folder, path) : resolve(dirname(from), path);
}

/** Links are followed before the check, so that none can lead out of the configured folders. */
export function locate(roots: Root[], absolutePath: string, target: string): Located {
  const outside = {
    problem: `"${target}" is outside the macro folders. Move it into one, or add its folder to "path".`,
  };
  if (!roots.some(({ folder }) => within(folder, absolutePath) !== null)) return outside;
  const real = realPath(absolutePath);
  if (real === null || !statsOf(real)?.isFile()) return { problem: `There is no file "${target}". Correct the path.` };
  for (const root of roots) {
    const inside = within(realPath(root.folder), real);
    if (inside !== null) return { path: toTreePath(root, inside), absolutePath: real };
  }
  return outside;
}
