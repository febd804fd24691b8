import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { DEFAULT_OPTIONS } from '#semantics';
import { GitRefError, toRoots, within, writeFolderAtRef } from '#workspace';
import type { PluginOptions } from '../options.js';

/** The options that differ between today's macros and those of a frozen version. */
export type FrozenOptions = Pick<PluginOptions, 'path' | 'hardware' | 'repositoryUrl'>;

/** In the address of a file on GitHub, GitLab or Gitea, the part that names the branch. */
const BRANCH = /(?:(?<=\/blob\/)|(?<=\/src\/)branch\/)[^/{}]+(?=\/)/;

/** Null where the host's address for the ref cannot be told. Today's would lead to other lines, or to no file. */
export function repositoryUrlAt(template: string | null, ref: string): string | null {
  const name = ref.replace(/^(?:refs\/(?:tags|heads)|(?:refs\/remotes\/)?origin)\//, '');
  if (!template || !BRANCH.test(template) || /[~^:]|@\{|^(?:HEAD|@)$/.test(name)) return null;
  return template.replace(BRANCH, name.split('/').map(encodeURIComponent).join('/'));
}

/** Returns git's refusal in place of throwing it. */
function tryToWrite(folder: string, ref: string, into: string): GitRefError | null {
  try {
    writeFolderAtRef(folder, ref, into);
    return null;
  } catch (error) {
    if (error instanceof GitRefError) return error;
    throw error;
  }
}

/** A `hardware` file that git does not keep, as is usual in SPEC's own folder, is today's. */
function hardwareAt(file: string, ref: string, into: string): string {
  const copy = join(into, basename(file));
  return !tryToWrite(dirname(file), ref, into) && existsSync(copy) ? copy : file;
}

/**
 * Writes the macros as they were at a git ref into the folder `into`. `leftOut` has git's refusal for each folder that
 * it cannot give, such as one that is younger than the ref. If it gives none, the first is thrown.
 */
export function optionsAtRef(
  today: PluginOptions,
  ref: string,
  siteDir: string,
  into: string,
): FrozenOptions & { leftOut: GitRefError[] } {
  const roots = toRoots(today.path ?? DEFAULT_OPTIONS.path, siteDir);
  // The copies are named so that each file has the same path in the tree as it has today.
  const copies = new Map(roots.map(({ folder, prefix }) => [folder, join(into, 'macros', prefix)]));
  rmSync(into, { recursive: true, force: true });
  const leftOut = [...copies].flatMap(([folder, copy]) => tryToWrite(folder, ref, copy) ?? []);
  if (leftOut.length === copies.size) throw leftOut[0];
  // A folder that is left out stays, empty, so that the others keep their names.
  for (const copy of copies.values()) mkdirSync(copy, { recursive: true });

  const path = roots.map(({ folder, only }) => join(copies.get(folder) ?? '', only ?? '')).filter(existsSync);
  if (path.length === 0)
    throw new GitRefError(`At "${ref}" there was none of the files in "path". Choose a later ref.`);
  const hardware = today.hardware && hardwareAt(resolve(siteDir, today.hardware), ref, join(into, 'hardware'));
  return { path, hardware, leftOut, repositoryUrl: repositoryUrlAt(today.repositoryUrl, ref) };
}

/** The `hardware` file is the folders' own copy, at the same place as today or at their top, or else today's. */
export function optionsInFolders(today: PluginOptions, path: string | string[], siteDir: string): FrozenOptions {
  if (!today.hardware) return { path, repositoryUrl: null };
  const file = resolve(siteDir, today.hardware);
  const places = toRoots(today.path ?? DEFAULT_OPTIONS.path, siteDir).flatMap(
    ({ folder }) => within(folder, file) ?? [],
  );
  const copies = [...places, basename(file)].flatMap((place) =>
    toRoots(path, siteDir).map(({ folder }) => join(folder, place)),
  );
  return { path, hardware: copies.find(existsSync) ?? file, repositoryUrl: null };
}
