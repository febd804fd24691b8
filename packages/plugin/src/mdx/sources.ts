import { posix, resolve } from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import { getOrAdd, groupBy } from '#queries';
import { type Format, markdownImports, type Scan, scanMarkdown } from '#remark';
import { readBytes } from '#workspace';
import type { Page } from './pages.js';

/** A page's file, or a partial. */
export interface MarkdownFile {
  /** From the site's folder. */
  path: string;
  scan: Scan;
  /** The pages that show it. Its own, if it has one, is the first. */
  pages: Page[];
}

/**
 * The page whose version decides what names mean in a file. A partial is compiled once for all the pages that show it,
 * so one that today's pages share with frozen ones follows today's macros.
 */
export function homePageOf({ path, pages }: MarkdownFile): Page | undefined {
  return pages.find(({ source, frozen }) => source === path || frozen === undefined) ?? pages[0];
}

/** Moves what was found in a preprocessed text to the saved line that reads the same, where there is one. */
function toSavedLines(scan: Scan, text: string, saved: string): void {
  const [lines, savedLines] = [text.split('\n'), saved.split('\n')];
  if (lines.length === savedLines.length) return;
  const places = groupBy([...savedLines.keys()].reverse(), (index) => savedLines[index]);
  const moved = lines.map((line) => places.get(line)?.pop());
  for (const item of [scan.declarations, scan.references, scan.embeds, scan.diagnostics].flat()) {
    item.line = (moved[item.line - 1] ?? item.line - 1) + 1;
  }
}

/** Scans the pages and the partials that they import. A file whose text is unchanged is not parsed again. */
export function createSourceReader({ siteDir, siteConfig }: LoadContext): (pages: Page[]) => Map<string, MarkdownFile> {
  let known = new Map<string, { saved: string; scan: Scan }>();

  function formatOf(path: string, own: string = siteConfig.markdown.format): Format {
    return own === 'md' || (own === 'detect' && !/\.mdx$/i.test(path)) ? 'md' : 'mdx';
  }

  function read(path: string, format?: string): { saved: string; scan: Scan } {
    const filePath = resolve(siteDir, path);
    // The bundler names a file that is missing or cannot be read, and who imports it.
    const saved = readBytes(filePath)?.toString() ?? '';
    const last = known.get(path);
    if (last?.saved === saved) return last;
    if (/\.[jt]sx?$/.test(path)) return { saved, scan: { ...scanMarkdown('', path), imports: markdownImports(saved) } };
    const text = (saved && siteConfig.markdown.preprocessor?.({ filePath, fileContent: saved })) || saved;
    const scan = scanMarkdown(text, path, formatOf(path, format));
    if (text !== saved) toSavedLines(scan, text, saved);
    return { saved, scan };
  }

  return (pages) => {
    const readings: typeof known = new Map();
    const sources = new Map<string, MarkdownFile>();
    function sourceAt(path: string, format?: string): MarkdownFile {
      const { scan } = getOrAdd(readings, path, () => read(path, format));
      return getOrAdd(sources, path, (): MarkdownFile => ({ path, scan, pages: [] }));
    }
    for (const page of pages) sourceAt(page.source, page.format).pages.push(page);
    for (const page of pages) {
      const shown = new Set([sourceAt(page.source)]);
      for (const source of shown) {
        if (source.path !== page.source) source.pages.push(page);
        for (const request of source.scan.imports) {
          if (request.startsWith('@site/')) shown.add(sourceAt(posix.normalize(request.slice('@site/'.length))));
          else if (request.startsWith('.')) shown.add(sourceAt(posix.join(posix.dirname(source.path), request)));
        }
      }
    }
    known = readings;
    return sources;
  };
}
