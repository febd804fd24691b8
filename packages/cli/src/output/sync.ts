import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { describeError } from '#semantics';
import { say } from '../terminal.js';
import { UsageError } from '../usage-error.js';
import { MANIFEST, manifestText, readManifest } from './manifest.js';

/** Each file's content by its relative path, with `/`. A function reads content that is too large to keep in memory. */
export type Files = Map<string, string | Buffer | (() => Buffer)>;

const MAX_LISTED = 10;

const hashOf = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

/** The hash of the file at `path`, or `absent`, or `other` for a link, a folder, or anything reached through a link. */
function hashOnDisk(folder: string, path: string): string {
  const parts = path.split('/');
  for (const index of parts.keys()) {
    const stats = lstatSync(join(folder, ...parts.slice(0, index + 1)), { throwIfNoEntry: false });
    if (!stats) return 'absent';
    if (index + 1 < parts.length ? !stats.isDirectory() : !stats.isFile()) return 'other';
  }
  return hashOf(readFileSync(join(folder, path)));
}

/** Runs `work` on an output folder, and turns a failure of the file system into a message for the user. */
function withFolderErrors(folder: string, work: () => void): void {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new UsageError(`"${folder}" is a file. Give --out a folder.`);
    }
    work();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UsageError(`"${folder}" cannot be written to: ${describeError(error)}. Choose another --out.`);
  }
}

/** Throws if there are any `paths`: files that would be overwritten although they are not ours. */
function refuseToOverwrite(folder: string, paths: string[]): void {
  if (paths.length === 0) return;
  const lines = [
    'Nothing was written. These files are in the way, and specdoc did not write them, or they were edited since:',
    ...paths.slice(0, MAX_LISTED).map((path) => `  ${join(folder, path)}`),
    ...(paths.length > MAX_LISTED ? [`  and ${paths.length - MAX_LISTED} more`] : []),
    'Move them away, or choose another --out.',
  ];
  throw new UsageError(lines.join('\n'));
}

/** Throws if `syncFolder` would refuse to write `path`, so that the user hears of it before a long build. */
export function checkFolder(folder: string, kind: string, path: string): void {
  withFolderErrors(folder, () => {
    const recorded = readManifest(folder).get(kind)?.get(path);
    refuseToOverwrite(folder, ['absent', recorded].includes(hashOnDisk(folder, path)) ? [] : [path]);
  });
}

/** Removes a file, and the folders above it that this leaves empty. */
function remove(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (let above = posix.dirname(path); above !== '.'; above = posix.dirname(above)) {
    if (readdirSync(join(folder, above)).length > 0) return;
    rmdirSync(join(folder, above));
  }
}

/**
 * Makes `files` the whole output of one kind in a folder. A file is replaced or removed only while it is, byte for
 * byte, what an earlier call wrote.
 */
export function syncFolder(folder: string, kind: string, files: Files): void {
  withFolderErrors(folder, () => {
    const manifest = readManifest(folder);
    const recorded = manifest.get(kind) ?? new Map<string, string>();
    manifest.set(kind, recorded);
    const changes = [...files]
      .map(([path, content]) => {
        const read = typeof content === 'function' ? content : () => content;
        return { path, read, hash: hashOf(read()), onDisk: hashOnDisk(folder, path) };
      })
      .filter(({ hash, onDisk }) => hash !== onDisk);
    const inTheWay = changes.filter(({ path, onDisk }) => onDisk !== 'absent' && onDisk !== recorded.get(path));
    refuseToOverwrite(
      folder,
      inTheWay.map(({ path }) => path),
    );

    mkdirSync(folder, { recursive: true });
    try {
      for (const [path, hash] of recorded) {
        if (files.has(path)) continue;
        const onDisk = hashOnDisk(folder, path);
        if (onDisk === hash) remove(folder, path);
        else if (onDisk !== 'absent') say(`Kept ${join(folder, path)}: it is no longer needed, but has been edited.`);
        recorded.delete(path);
      }
      for (const { path, read, hash, onDisk } of changes) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        if (onDisk !== 'absent') rmSync(join(folder, path));
        writeFileSync(join(folder, path), read(), { flag: 'wx' });
        recorded.set(path, hash);
      }
    } finally {
      writeFileSync(join(folder, MANIFEST), manifestText(manifest));
    }
  });
}
