import type { Project } from '#semantics';
import { toInstance } from '../../packages/plugin/src/instance.js';
import { pagesOf } from '../../packages/plugin/src/pages.js';
import { toSite } from '../../packages/plugin/src/site.js';

/** What the plugin makes of a project on a site that has no prose. */
export function siteOf(project: Project, options = {}, { baseUrl = '/', trailingSlash = undefined } = {}) {
  const context = { baseUrl, siteDir: '/', siteConfig: { trailingSlash } };
  const defaults = { id: 'default', routeBasePath: 'macros', title: 'Macros', inventories: [], repositoryUrl: null };
  return toSite(
    toInstance(context, { ...defaults, ...options }, project),
    { declarations: [], mentions: [] },
    { isFirst: true, indexesProse: true },
  );
}

/** Each page's view, by its URL. */
export function viewsOf(site) {
  return new Map(pagesOf(site).pages.map(({ url, view }) => [url, view()]));
}
