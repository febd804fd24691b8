import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import { getOrAdd } from '#queries';
import { dataModule } from './data-modules.js';
import { createDeferrer } from './defer.js';
import { type CreateData, dataName, type PageDataState, writeChangedPages, writeStalePages } from './page-data.js';
import type { Site } from './site.js';
import { toVersionsView } from './views/versions.js';

export type Actions = Pick<PluginContentLoadedActions, 'addRoute' | 'createData'>;

function toRoutes({ site, pages, sources }: PageDataState, hasVersions: boolean): RouteConfig[] {
  const { urls, options } = site;
  const moduleOf = (key: string): string => dataModule(options.id, dataName(site, key));
  const root = (path: string, modules: Record<string, string>): RouteConfig => ({
    path,
    exact: false,
    component: '@theme/SpecRoot',
    modules: hasVersions ? { ...modules, versionBar: '@theme/SpecVersions', versions: moduleOf('versions') } : modules,
    // A frozen version lies below today's route, and its listings below its own, so the longest must be tried first.
    ...(site.frozen && { priority: path.length }),
  });
  const listings = {
    ...root(`${urls.base}-/source`, { views: moduleOf('sources') }),
    routes: [...sources.keys()].map((path) => ({ path, exact: true, component: '@theme/SpecSourcePage' })),
  };
  const docs = {
    ...root(urls.home, { sidebar: moduleOf('sidebar') }),
    routes: pages.map(({ url, component }) => ({
      path: url,
      exact: true,
      component: '@theme/SpecRoute',
      modules: { page: `@theme/${component}`, data: moduleOf(url) },
    })),
  };
  return sources.size > 0 ? [listings, docs] : [docs];
}

type PageWriter = (site: Site, createData: CreateData) => Promise<PageDataState>;

/** Writes the data of one version's pages that may have changed since the last call. */
function createPageWriter(): PageWriter {
  // Docusaurus may call again before the last call is over, and each step builds on the one before.
  let last: Promise<PageDataState | undefined> = Promise.resolve(undefined);
  function enqueue<Result extends PageDataState | undefined>(
    step: (state: PageDataState | undefined) => Promise<Result>,
  ): Promise<Result> {
    const next = last.then(step);
    last = next.catch(() => undefined);
    return next;
  }
  const defer = createDeferrer();
  return async (site, createData) => {
    const state = await enqueue(async (state) =>
      state?.site === site ? state : writeChangedPages(site, state, createData),
    );
    await defer(site, () => enqueue(async (state) => state && writeStalePages(state, createData)));
    return state;
  };
}

async function writeVersions(states: PageDataState[], createData: CreateData): Promise<void> {
  const all = states.map(({ site, pages, sources }) => ({
    site,
    urls: [...pages.map(({ url }) => url), ...sources.keys()],
  }));
  await Promise.all(
    all.map((shown) => createData(dataName(shown.site, 'versions'), JSON.stringify(toVersionsView(shown, all)))),
  );
}

/** Adds the routes of an instance's `sites`, which are today's and then the frozen ones, and writes their data. */
export function createRouter(): (sites: Site[], actions: Actions) => Promise<void> {
  const writers = new Map<string, PageWriter>();
  return async (sites, { addRoute, createData }) => {
    const states: PageDataState[] = [];
    for (const site of sites) {
      const write = getOrAdd(writers, site.urls.base, createPageWriter);
      states.push(await write(site, createData));
    }
    const hasVersions = sites.length > 1;
    if (hasVersions) await writeVersions(states, createData);
    for (const route of states.flatMap((state) => toRoutes(state, hasVersions))) addRoute(route);
  };
}
