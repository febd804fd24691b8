import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import { findStaleFiles } from './changes.js';
import { PLUGIN_NAME } from './name.js';
import { type Page, pagesOf } from './pages.js';
import type { Site } from './site.js';

export type Actions = Pick<PluginContentLoadedActions, 'addRoute' | 'createData'>;

/** How many files are written while the next views are made. */
const WRITES_AT_ONCE = 32;

interface Laid {
  site: Site;
  routes: RouteConfig[];
  /** By URL, the page's neighbours in the reading order. */
  frames: Map<string, string>;
}

function dataName(key: string): string {
  return `${createHash('sha1').update(key).digest('base64url').slice(0, 10)}.json`;
}

async function lay(site: Site, last: Laid | undefined, { createData }: Actions): Promise<Laid> {
  const { sidebar, pages } = pagesOf(site);
  const frames = new Map(pages.map(({ url, neighbours }) => [url, JSON.stringify(neighbours ?? null)]));
  const isStale = last ? findStaleFiles(last.site, site) : () => true;
  const staleFiles = new Set(site.project.files.filter(isStale));
  const stale = pages.filter(
    ({ url, file }) => !file || staleFiles.has(file) || last?.frames.get(url) !== frames.get(url),
  );

  await createData(dataName('sidebar'), JSON.stringify(sidebar));
  for (let from = 0; from < stale.length; from += WRITES_AT_ONCE) {
    const batch = stale.slice(from, from + WRITES_AT_ONCE);
    await Promise.all(
      batch.map(({ url, view, neighbours }) => createData(dataName(url), JSON.stringify({ ...view(), ...neighbours }))),
    );
  }

  // The path that createData returns is absolute, and would end up in the site's JavaScript.
  const moduleOf = (key: string): string => `@generated/${PLUGIN_NAME}/${site.options.id}/${dataName(key)}`;
  const toRoute = ({ url, component }: Page): RouteConfig => ({
    path: url,
    exact: true,
    component: `@theme/${component}`,
    modules: { view: moduleOf(url) },
  });
  const root = { exact: false, component: '@theme/SpecRoot' };
  const sources = pages.filter(({ neighbours }) => !neighbours).map(toRoute);
  const routes = [
    ...(sources.length > 0 ? [{ ...root, path: `${site.urls.base}-/source`, routes: sources }] : []),
    {
      ...root,
      path: site.urls.home,
      modules: { sidebar: moduleOf('sidebar') },
      routes: pages.filter(({ neighbours }) => neighbours).map(toRoute),
    },
  ];
  return { site, routes, frames };
}

/** Adds an instance's routes, and writes the data of the pages that may have changed since the last call. */
export function createRouter(): (site: Site, actions: Actions) => Promise<void> {
  // Docusaurus may call again before the last call is over, and each builds on the one before.
  let last: Promise<Laid | undefined> = Promise.resolve(undefined);
  return async (site, actions) => {
    const next = last.then((laid) => (laid?.site === site ? laid : lay(site, laid, actions)));
    last = next.catch(() => undefined);
    for (const route of (await next).routes) actions.addRoute(route);
  };
}
