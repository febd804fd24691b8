import { readFileSync, statSync } from 'node:fs';
import { describeError } from '../diagnostics.js';
import { type Decoded, decode } from './decode.js';
import { MAX_FILE_BYTES } from './limits.js';

export interface Refusal {
  id: 'vanished' | 'unreadable-file' | 'file-too-large' | 'binary-file';
  message: string;
}

const megabytes = (bytes: number): string => `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

export function readText(absolutePath: string, encoding: string | null): Decoded | Refusal {
  try {
    const { size } = statSync(absolutePath);
    if (size > MAX_FILE_BYTES) {
      const message = `This file has ${megabytes(size)}, over the limit of ${megabytes(MAX_FILE_BYTES)}, and is left out. Split it, or add it to "exclude".`;
      return { id: 'file-too-large', message };
    }
    return (
      decode(readFileSync(absolutePath), encoding ?? 'windows-1252') ?? {
        id: 'binary-file',
        message: 'This file is not text, and is left out. Add it to "exclude" to silence this message.',
      }
    );
  } catch (error) {
    const id = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'vanished' : 'unreadable-file';
    return { id, message: `This file cannot be read: ${describeError(error)}. Mend that, or add it to "exclude".` };
  }
}

/** Changes whenever the file does. */
export function stampOf(absolutePath: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(absolutePath);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'none';
  }
}
