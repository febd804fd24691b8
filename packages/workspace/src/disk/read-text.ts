import { closeSync, openSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { countLines } from '#docs';
import { describeError, MAX_FILE_BYTES, MAX_FILE_LINES } from '#semantics';
import { type Decoded, decode } from './decode.js';

export interface ReadFailure {
  id: 'vanished' | 'unreadable-file' | 'file-too-large' | 'binary-file';
  message: string;
}

const megabytes = (bytes: number): string => `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

function tooLarge(size: string, limit: string): ReadFailure {
  const message = `This file has ${size}, over the limit of ${limit}, and is left out. Split it, or add it to "exclude".`;
  return { id: 'file-too-large', message };
}

/** `stats` are the file's, where the caller has just taken them. */
export function readText(absolutePath: string, encoding: string | null, stats?: Stats): Decoded | ReadFailure {
  try {
    const { size } = stats ?? statSync(absolutePath);
    if (size > MAX_FILE_BYTES) return tooLarge(megabytes(size), megabytes(MAX_FILE_BYTES));
    const decoded = decode(readFileSync(absolutePath), encoding);
    if (!decoded) {
      const message = 'This file is not text, and is left out. Add it to "exclude" to silence this message.';
      return { id: 'binary-file', message };
    }
    const lines = countLines(decoded.text.replace(/\n$/, ''));
    return lines > MAX_FILE_LINES ? tooLarge(`${lines} lines`, String(MAX_FILE_LINES)) : decoded;
  } catch (error) {
    const id = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'vanished' : 'unreadable-file';
    return { id, message: `This file cannot be read: ${describeError(error)}. Fix that, or add it to "exclude".` };
  }
}

/** The whole lines within a file's first bytes. Null for a file that is binary, over the limit or unreadable. */
export function readBeginning(absolutePath: string, bytes: number, encoding: string | null): string | null {
  let descriptor: number | undefined;
  try {
    const { size } = statSync(absolutePath);
    if (size > MAX_FILE_BYTES) return null;
    const buffer = Buffer.alloc(Math.min(size, bytes));
    descriptor = openSync(absolutePath, 'r');
    const text = decode(buffer.subarray(0, readSync(descriptor, buffer)), encoding)?.text;
    if (text === undefined) return null;
    return size > bytes ? text.slice(0, text.lastIndexOf('\n') + 1) : text;
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Returns null if the file cannot be read. */
export function readBytes(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}

export function statsOf(absolutePath: string): Stats | undefined {
  try {
    return statSync(absolutePath);
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'none';
}
