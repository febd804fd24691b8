import { countLines } from '#docs';
import { memoize } from '#queries';
import { link, listFile, listingToHtml, shortHash } from '#render';
import { fileAt, type SourceFile } from '#semantics';
import type { Site } from '../site.js';
import { repositoryUrl } from './parts.js';
import type { Html, SourcePageView } from './types.js';

/** A final line feed starts no new line, and an empty file has none. */
export function countFileLines(text: string): number {
  return text ? countLines(text.replace(/\n$/, '')) : 0;
}

const versionOf = memoize(({ text }: SourceFile) => shortHash(text));

/** The address from which entries fetch their file's listing. It changes with the file's text, so that an open one follows. */
export function listingUrl({ project, urls }: Site, path: string): string {
  const file = fileAt(project, path);
  return file ? `${urls.listing(path)}?${versionOf(file)}` : urls.listing(path);
}

export function toSourcePage(site: Site, file: SourceFile): { view: SourcePageView; listing: Html } {
  const { urls, options } = site;
  const { path } = file;
  const heights = new Map(file.objects.toReversed().map(({ line, endLine }) => [line, endLine - line + 1]));
  const listing = listingToHtml(listFile(site, file)(), heights);
  const view = {
    path,
    lines: countFileLines(file.text),
    home: link(options.title, urls.home),
    docs: urls.file(path),
    download: urls.download(path),
    repository: repositoryUrl(site, path),
    listing: `${urls.listing(path)}?${shortHash(listing)}`,
  };
  return { view, listing };
}
