import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import { PLUGIN_NAME } from './name.js';
import { pagesOf } from './pages.js';
import type { Site } from './site.js';

/** Adds an instance's routes. While the site is the same object, its data is not made again. */
export function createRouter(id: string): (site: Site, actions: PluginContentLoadedActions) => Promise<void> {
  let last: { site: Site; routes: RouteConfig[] } | undefined;

  async function toRoutes(site: Site, { createData }: PluginContentLoadedActions): Promise<RouteConfig[]> {
    // The path that createData returns is absolute, and would end up in the site's JavaScript.
    async function store(key: string, data: unknown): Promise<string> {
      const name = `${createHash('sha1').update(key).digest('base64url').slice(0, 10)}.json`;
      await createData(name, JSON.stringify(data));
      return `@generated/${PLUGIN_NAME}/${id}/${name}`;
    }
    const { sidebar, pages } = pagesOf(site);
    const inner: RouteConfig[] = [];
    const outer: RouteConfig[] = [];
    for (const { url, component, hasSidebar, view } of pages) {
      const modules = { view: await store(url, view()) };
      (hasSidebar ? inner : outer).push({ path: url, exact: true, component: `@theme/${component}`, modules });
    }
    const modules = { sidebar: await store('sidebar', sidebar) };
    return [...outer, { path: site.urls.home, exact: false, component: '@theme/SpecRoot', modules, routes: inner }];
  }

  return async (site, actions) => {
    const routes = last?.site === site ? last.routes : await toRoutes(site, actions);
    last = { site, routes };
    for (const route of routes) actions.addRoute(route);
  };
}
