import { posix } from 'pathe';
import { compareNames } from '#queries';
import type { Folder } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { ProsePage } from '../model/types.js';

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Where a folder has several, the first of these introduces it and the others are ordinary pages. */
const INTRODUCTIONS = ['index.rst', 'index.md', 'readme.md', 'readme.rst'];

export function toFolders(files: SourceFile[], pages: ProsePage[]): Folder {
  const folders = new Map<string, Folder>();
  function folderAt(path: string): Folder {
    const known = folders.get(path);
    if (known) return known;
    const folder: Folder = { path, name: posix.basename(path), intro: null, folders: [], pages: [], files: [] };
    folders.set(path, folder);
    if (path !== '') folderAt(folderOf(path)).folders.push(folder);
    return folder;
  }
  for (const file of files) folderAt(folderOf(file.path)).files.push(file);
  for (const page of pages) folderAt(folderOf(page.path)).pages.push(page);

  const byPath = (a: { path: string }, b: { path: string }): number => compareNames(a.path, b.path);
  for (const folder of folders.values()) {
    const named = (name: string): ProsePage[] =>
      folder.pages.filter(({ path }) => posix.basename(path).toLowerCase() === name);
    folder.intro = INTRODUCTIONS.flatMap(named)[0] ?? null;
    folder.pages = folder.pages.filter((page) => page !== folder.intro).sort(byPath);
    folder.files.sort(byPath);
    folder.folders.sort(byPath);
  }
  return folderAt('');
}

/** The folder and all below it, parents first. */
export function allFolders(folder: Folder): Folder[] {
  return [folder, ...folder.folders.flatMap(allFolders)];
}
