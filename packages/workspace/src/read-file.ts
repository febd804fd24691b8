import { collectContents, type Located, type ReadContext, readPage } from '#docs';
import type { Reading } from '#queries';
import {
  createFileBudget,
  type Diagnostic,
  describeError,
  type FileContent,
  fileDiagnostic,
  MAX_DIAGNOSTICS_PER_FILE,
  type ModelOptions,
  type ProsePage,
  type SourceFile,
  toDiagnostic,
  tooManyFaults,
} from '#semantics';
import type { FoundFile } from './disk/discover.js';
import { readText, stampOf, statsOf } from './disk/read-text.js';
import { locate, pointedAt, type Root } from './disk/roots.js';
import { readMacroFile } from './read-macro-file.js';

/** All that comes of reading one file. */
export interface FileResult {
  /** Null for a file that is left out. */
  file: SourceFile | ProsePage | null;
  diagnostics: Diagnostic[];
  /** The absolute path of each file that it names. */
  located: Map<string, string>;
  /** The stamp of each file that it was made from, by absolute path. */
  stamps: Map<string, string>;
}

/** `readingFor` is asked, with the length of a macro file, how to read it. */
export async function readFile(
  found: FoundFile,
  roots: Root[],
  options: ModelOptions,
  readingFor: (length: number) => Reading,
): Promise<FileResult> {
  const { path, absolutePath } = found;
  const stats = statsOf(absolutePath);
  const stamps = new Map([[absolutePath, stampOf(stats)]]);
  const result: FileResult = { file: null, diagnostics: [], located: new Map(), stamps };
  const decoded = readText(absolutePath, options.encoding, stats);
  if ('id' in decoded) {
    if (decoded.id !== 'vanished') result.diagnostics.push(fileDiagnostic(decoded.id, path, decoded.message));
    return result;
  }

  const context = createContext(found, roots, options, result, decoded.text.length);
  if (decoded.fallbackLine !== null && options.encoding === null) {
    const message = `This is the first line that is not UTF-8. Such text was read as ${decoded.fallback}, which is a guess. If it looks wrong, save the file as UTF-8, or set "encoding".`;
    context.report({ id: 'guessed-encoding', line: decoded.fallbackLine, column: 1, message });
  }
  try {
    const content = /\.(?:rst|md)$/i.test(path)
      ? await toPage(decoded.text, context)
      : readMacroFile(decoded.text, context, found, readingFor(decoded.text.length));
    result.file = content && Object.assign(content, { path, absolutePath, diagnostics: result.diagnostics });
  } catch (error) {
    const message = `This file is left out, because reading it failed: ${describeError(error)}. Please report this as a bug.`;
    result.diagnostics.push(fileDiagnostic('internal-error', path, message));
  }
  return result;
}

async function toPage(text: string, context: ReadContext): Promise<FileContent<ProsePage>> {
  const page = await readPage(text, context);
  return {
    ...page,
    kind: 'page',
    contents: collectContents(context.path, [{ tree: page.tree, owner: null, idPrefix: '' }]),
  };
}

/**
 * Adds a file's faults to `diagnostics`, up to a number that someone might read. Notes, whose level is `info`, are
 * counted apart and then dropped in silence, so that no number of them hides a fault or fails a check.
 */
function createReporter(file: string, diagnostics: Diagnostic[]): ReadContext['report'] {
  let [faults, notes] = [0, 0];
  return (fault) => {
    const diagnostic = toDiagnostic({ ...fault, file });
    const isNote = diagnostic.severity === 'info';
    const earlier = isNote ? notes++ : faults++;
    if (earlier < MAX_DIAGNOSTICS_PER_FILE) diagnostics.push(diagnostic);
    else if (earlier === MAX_DIAGNOSTICS_PER_FILE && !isNote) diagnostics.push(toDiagnostic(tooManyFaults(diagnostic)));
  };
}

function createContext(
  found: FoundFile,
  roots: Root[],
  options: ModelOptions,
  result: FileResult,
  length: number,
): ReadContext {
  function find(target: string): Located {
    const absolutePath = pointedAt(found.root, found.absolutePath, target);
    result.stamps.set(absolutePath, stampOf(statsOf(absolutePath)));
    const located = locate(roots, absolutePath, target);
    if ('path' in located) result.located.set(located.path, located.absolutePath);
    return located;
  }
  const report = createReporter(found.path, result.diagnostics);
  return {
    path: found.path,
    options,
    locate: find,
    report,
    ...createFileBudget(length, report),
    readText(target) {
      const located = find(target);
      if ('problem' in located) return located;
      const decoded = readText(located.absolutePath, options.encoding);
      return 'id' in decoded
        ? { problem: `"${target}": ${decoded.message}` }
        : { path: located.path, text: decoded.text };
    },
  };
}
