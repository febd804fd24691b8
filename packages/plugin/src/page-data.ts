import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import type { PluginContentLoadedActions } from '@docusaurus/types';
import type { PackedView } from './client/unpack.js';
import { type PageOrigin, trackPage } from './page-origin.js';
import { type Page, pagesOf } from './pages.js';
import type { Site } from './site.js';
import { toSourcePage } from './views/source.js';
import type { PageView, SourcePageView } from './views/types.js';

export type CreateData = PluginContentLoadedActions['createData'];

/** In the instance's data folder, the files that are served as they are. */
export const STATIC_FOLDER = 'static';

/** How many pages are written while the next views are made. Text that waits longer ends up in the old heap. */
const WRITES_AT_ONCE = 4;

/** What the data folder holds. Every page has data, but that of some may be from an earlier state of the tree. */
export interface PageDataState {
  site: Site;
  pages: Page[];
  /** By URL, each page's "previous" and "next" links, as JSON. */
  neighbours: Map<string, string>;
  /** By URL, the views of the source pages, which share one data file. */
  sources: Map<string, SourcePageView | undefined>;
  /** By URL, what each file's page was made from. */
  written: Map<string, PageOrigin>;
  /** Whether every page is known to be up to date. */
  isComplete: boolean;
}

/** `key` is a page's address, or the name of what the pages share. An instance's versions share one data folder. */
export function dataName({ urls }: Site, key: string): string {
  return `${createHash('sha1').update(`${urls.base} ${key}`).digest('base64url').slice(0, 10)}.json`;
}

function packView(view: unknown): PackedView {
  return { packed: deflateRawSync(JSON.stringify(view), { level: 3 }).toString('base64') };
}

async function write(
  { site, sources, written }: PageDataState,
  pages: Page[],
  createData: CreateData,
  sharedData: object = {},
): Promise<void> {
  const { urls } = site;
  const store = (key: string, data: unknown): Promise<string> => createData(dataName(site, key), JSON.stringify(data));
  function writePage(page: Page): Promise<string>[] {
    const { url, file } = page;
    const storeView = (view: PageView): Promise<string> => store(url, packView({ ...view, ...page.neighbours }));
    if (!file) return [storeView(page.view())];
    const { value, origin } = trackPage(site, file, (own) => ({
      view: page.view(own),
      source: toSourcePage(own, file),
    }));
    written.set(url, origin);
    sources.set(urls.source(file.path), value.source.view);
    const listing = `${STATIC_FOLDER}/${urls.listing(file.path).slice(urls.siteRoot.length)}`;
    return [storeView(value.view), createData(listing, value.source.listing)];
  }

  let writing: Promise<string>[] = [];
  for (let from = 0; from < pages.length; from += WRITES_AT_ONCE) {
    await Promise.all(writing);
    writing = pages.slice(from, from + WRITES_AT_ONCE).flatMap(writePage);
  }
  // Written with the last pages, so that the bundler's watcher sees both in one compilation.
  const shared = Object.entries({ ...sharedData, sources: Object.fromEntries(sources) });
  await Promise.all([...writing, ...shared.map(([key, data]) => store(key, data))]);
}

/** Writes the pages that are new, that have new neighbours, or whose own file has changed. */
export async function writeChangedPages(
  site: Site,
  last: PageDataState | undefined,
  createData: CreateData,
): Promise<PageDataState> {
  const { urls, project } = site;
  const { sidebar, pages } = pagesOf(site);
  const neighbours = new Map(pages.map((page) => [page.url, JSON.stringify(page.neighbours)]));
  const sources = new Map(project.files.map(({ path }) => [urls.source(path), last?.sources.get(urls.source(path))]));
  const written = new Map(
    pages.flatMap(({ url }) => {
      const origin = last?.written.get(url);
      return origin ? [[url, origin]] : [];
    }),
  );
  const changed = pages.filter(
    ({ url, file }) => last?.neighbours.get(url) !== neighbours.get(url) || (file && written.get(url)?.file !== file),
  );
  const state = { site, pages, neighbours, sources, written, isComplete: changed.length === pages.length };
  await write(state, changed, createData, { sidebar });
  return state;
}

/** Writes the other pages that may show something of what has changed. */
export async function writeStalePages(state: PageDataState, createData: CreateData): Promise<PageDataState> {
  const { site, pages, written, isComplete } = state;
  if (isComplete) return state;
  // The lists and the folders' pages show something of nearly every file.
  await write(
    state,
    pages.filter(({ url }) => !written.get(url)?.isUpToDate(site)),
    createData,
  );
  return { ...state, isComplete: true };
}
