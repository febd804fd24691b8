// The files of the cache. Any of them may be missing, damaged or someone else's, and the folder may be read-only.
import { createHash, randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder may hold other files too, and only those with such a name are ever removed. */
const OWN_FILE = /^[\da-f]{40}\.specdoc(?:\.[\w-]+)?$/;
const CHECKSUM_BYTES = 32;

/** A file counts as at least this large, which bounds their number too. */
const LEAST_BYTES = 16 * 1024;

const pathOf = (folder: string, id: string): string => join(folder, `${id}.specdoc`);

/** It covers the id, so that a file under another's name does not pass. */
function checksumOf(id: string, data: Uint8Array): Buffer {
  return createHash('sha256').update(id).update(data).digest();
}

/** Null unless the file is whole, and this user has written it. */
export function readEntry(folder: string, id: string): Buffer | null {
  try {
    const stats = lstatSync(pathOf(folder, id), { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return null;
    const bytes = readFileSync(pathOf(folder, id));
    const data = bytes.subarray(CHECKSUM_BYTES);
    return checksumOf(id, data).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? data : null;
  } catch {
    return null;
  }
}

/** Another process sees the old file or the new one, never half of it. Throws if the folder cannot be written. */
export function writeEntry(folder: string, id: string, data: Buffer): void {
  const temporary = `${pathOf(folder, id)}.${randomUUID()}`;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  try {
    writeFileSync(temporary, Buffer.concat([checksumOf(id, data), data]), { flag: 'wx', mode: 0o600 });
    renameSync(temporary, pathOf(folder, id));
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Removes the files that were written longest ago, until the rest fit in `maxBytes`. */
export function trimFolder(folder: string, maxBytes: number): void {
  const files = readdirSync(folder)
    .filter((name) => OWN_FILE.test(name))
    .flatMap((name) => {
      const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isFile() ? { name, size: Math.max(stats.size, LEAST_BYTES), time: stats.mtimeMs } : [];
    });
  let total = 0;
  for (const { name, size } of files.sort((a, b) => b.time - a.time)) {
    total += size;
    if (total > maxBytes) rmSync(join(folder, name), { force: true });
  }
}
