import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import { findStaleFiles } from './changes.js';
import type { PackedView } from './client/unpack.js';
import { createDeferrer, type Defer } from './defer.js';
import { PLUGIN_NAME } from './name.js';
import { type Page, pagesOf } from './pages.js';
import type { Site } from './site.js';
import { toSourcePage } from './views/source.js';
import type { SourcePageView } from './views/types.js';

export type Actions = Pick<PluginContentLoadedActions, 'addRoute' | 'createData'>;

/** In the instance's data folder, the files that are served as they are. */
export const STATIC_FOLDER = 'static';

/** How many pages are written while the next views are made. */
const WRITES_AT_ONCE = 32;

interface Laid {
  site: Site;
  routes: RouteConfig[];
  /** Both by URL: each page's neighbours in the reading order, and the frames around the source listings. */
  neighbours: Map<string, string>;
  sources: Map<string, SourcePageView | undefined>;
}

function dataName(key: string): string {
  return `${createHash('sha1').update(key).digest('base64url').slice(0, 10)}.json`;
}

function packView(view: unknown): PackedView {
  return { packed: deflateRawSync(JSON.stringify(view), { level: 3 }).toString('base64') };
}

function toRoutes({ urls, options }: Site, pages: Page[], sources: string[]): RouteConfig[] {
  // The path that createData returns is absolute, and would end up in the site's JavaScript.
  const moduleOf = (key: string): string => `@generated/${PLUGIN_NAME}/${options.id}/${dataName(key)}`;
  const root = { exact: false, component: '@theme/SpecRoot' };
  const listings = {
    ...root,
    path: `${urls.base}-/source`,
    modules: { views: moduleOf('sources') },
    routes: sources.map((path) => ({ path, exact: true, component: '@theme/SpecSourcePage' })),
  };
  const docs = {
    ...root,
    path: urls.home,
    modules: { sidebar: moduleOf('sidebar') },
    routes: pages.map(({ url, component }) => ({
      path: url,
      exact: true,
      component: '@theme/SpecRoute',
      modules: { page: `@theme/${component}`, data: moduleOf(url) },
    })),
  };
  return sources.length > 0 ? [listings, docs] : [docs];
}

async function lay(site: Site, last: Laid | undefined, { createData }: Actions, defer: Defer): Promise<Laid> {
  const { urls, project } = site;
  const { sidebar, pages } = pagesOf(site);
  const neighbours = new Map(pages.map((page) => [page.url, JSON.stringify(page.neighbours)]));
  const sources = new Map(project.files.map(({ path }) => [urls.source(path), last?.sources.get(urls.source(path))]));
  const isStale = last ? findStaleFiles(last.site, site) : () => true;
  const stale = pages.filter(
    ({ url, file }) => !file || last?.neighbours.get(url) !== neighbours.get(url) || isStale(file),
  );
  const store = (key: string, data: unknown): Promise<string> => createData(dataName(key), JSON.stringify(data));

  function write(page: Page): Promise<string>[] {
    const { url, file } = page;
    const stored = store(url, packView({ ...page.view(), ...page.neighbours }));
    if (!file) return [stored];
    const { view, listing } = toSourcePage(site, file);
    sources.set(urls.source(file.path), view);
    return [stored, createData(`${STATIC_FOLDER}/${urls.listing(file.path).slice(urls.siteRoot.length)}`, listing)];
  }
  async function writeAll(some: Page[]): Promise<void> {
    for (let from = 0; from < some.length; from += WRITES_AT_ONCE) {
      await Promise.all(some.slice(from, from + WRITES_AT_ONCE).flatMap(write));
    }
  }
  const canWait = ({ url, file }: Page): boolean => !file && last?.neighbours.has(url) === true;
  await writeAll(stale.filter((page) => !canWait(page)));
  await defer(site, () => writeAll(stale.filter(canWait)));
  await Promise.all([store('sidebar', sidebar), store('sources', Object.fromEntries(sources))]);
  return { site, neighbours, sources, routes: toRoutes(site, pages, [...sources.keys()]) };
}

/** Adds an instance's routes, and writes the data of the pages that may have changed since the last call. */
export function createRouter(): (site: Site, actions: Actions) => Promise<void> {
  // Docusaurus may call again before the last call is over, and each builds on the one before.
  let last: Promise<Laid | undefined> = Promise.resolve(undefined);
  const defer = createDeferrer();
  return async (site, actions) => {
    const next = last.then((laid) => (laid?.site === site ? laid : lay(site, laid, actions, defer)));
    last = next.catch(() => undefined);
    for (const route of (await next).routes) actions.addRoute(route);
  };
}
