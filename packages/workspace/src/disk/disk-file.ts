// Turns a file on the disk into an input, and tells when that is out of date.
import type { Located } from '#docs';
import { type Diagnostic, fileDiagnostic, toDiagnostic } from '#semantics';
import type { InputFile, ReadSettings } from '../input.js';
import { leftOut, type ReadFile, readFile } from '../read-file.js';
import type { Decoded } from './decode-mixed.js';
import type { FoundFile } from './discover.js';
import { readText, stampOf, statsOf } from './read-text.js';
import { locate, pointedAt, type Root } from './roots.js';

export interface DiskFile {
  read: ReadFile;
  /** The stamp of the file itself, and of each file that it has named so far, by absolute path. */
  stamps: Map<string, string>;
}

export function isUpToDate({ stamps }: DiskFile): boolean {
  for (const [path, stamp] of stamps) if (stampOf(statsOf(path)) !== stamp) return false;
  return true;
}

function guessedEncoding(file: string, { fallback, fallbackLine: line }: Decoded): Diagnostic[] {
  const message = `This is the first line that is not UTF-8. Such text was read as ${fallback}, which is a guess. If it looks wrong, save the file as UTF-8, or set "encoding".`;
  return line === null ? [] : [toDiagnostic({ id: 'guessed-encoding', file, line, column: 1, message })];
}

export async function readDiskFile(
  { root, ...found }: FoundFile,
  roots: Root[],
  settings: ReadSettings,
): Promise<DiskFile> {
  const { path, absolutePath } = found;
  const { encoding } = settings.options;
  const stats = statsOf(absolutePath);
  const stamps = new Map([[absolutePath, stampOf(stats)]]);
  const decoded = readText(absolutePath, encoding, stats);
  if ('id' in decoded) {
    return {
      read: leftOut(path, decoded.id === 'vanished' ? [] : [fileDiagnostic(decoded.id, path, decoded.message)]),
      stamps,
    };
  }

  function find(target: string): Located {
    const named = pointedAt(root, absolutePath, target);
    if (!stamps.has(named)) stamps.set(named, stampOf(statsOf(named)));
    return locate(roots, named, target);
  }

  function readNamed(target: string): ReturnType<InputFile['readText']> {
    const located = find(target);
    if ('problem' in located) return located;
    const named = readText(located.absolutePath, encoding);
    return 'id' in named ? { problem: `"${target}": ${named.message}` } : { path: located.path, text: named.text };
  }

  const diagnostics = encoding === null ? guessedEncoding(path, decoded) : [];
  const input = { ...found, text: decoded.text, diagnostics, locate: find, readText: readNamed };
  return { read: await readFile(input, settings), stamps };
}
