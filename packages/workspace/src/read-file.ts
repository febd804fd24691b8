import { collectContents, type Located, readPage } from '#docs';
import type { Contents, Diagnostic, ProsePage } from '#semantics';
import type { InputFile, ReadSettings } from './input.js';
import { internalError, startStage } from './read-context.js';
import { type MacroSource, readMacroFile } from './read-macro-file.js';
/** What comes of reading one input. At most one of `source` and `page` is set. */
export interface ReadFile {
  path: string;
  source: MacroSource | null;
  page: ProsePage | null;
  diagnostics(): Diagnostic[];
  /** The absolute path of each image and download, by its path in the tree. */
  assets(): [string, string][];
}

export function leftOut(path: string, diagnostics: Diagnostic[]): ReadFile {
  return { path, source: null, page: null, diagnostics: () => diagnostics, assets: () => [] };
}

async function readProsePage(input: InputFile, settings: ReadSettings): Promise<ProsePage> {
  const { path, absolutePath, text } = input;
  const { context, diagnostics } = startStage(input, settings);
  const page = await readPage(text, context);
  const contents = collectContents(path, [{ tree: page.tree, owner: null, idPrefix: '' }]);
  return { ...page, kind: 'page', contents, path, absolutePath, diagnostics: [...input.diagnostics, ...diagnostics] };
}

export async function readFile(given: InputFile, settings: ReadSettings): Promise<ReadFile> {
  const { path } = given;
  const located = new Map<string, string>();
  function locate(target: string): Located {
    const found = given.locate(target);
    if ('path' in found) located.set(found.path, found.absolutePath);
    return found;
  }
  const input = { ...given, locate };
  const assetsOf = ({ assets }: Contents): [string, string][] => [...located].filter(([each]) => assets.includes(each));
  try {
    if (/\.(?:rst|md)$/i.test(path)) {
      const page = await readProsePage(input, settings);
      return { path, source: null, page, diagnostics: () => page.diagnostics, assets: () => assetsOf(page.contents) };
    }
    const source = readMacroFile(input, settings);
    if (Array.isArray(source)) return leftOut(path, source);
    return { path, source, page: null, diagnostics: source.diagnostics, assets: () => assetsOf(source.rstContents()) };
  } catch (error) {
    return leftOut(path, [...given.diagnostics, internalError(path, 'This file is left out', error)]);
  }
}
