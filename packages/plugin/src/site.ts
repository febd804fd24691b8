import type { Declaration } from '#model';
import { createResolver } from '#model';
import { type ContextOptions, createRenderContext, type RenderContext, type SiteUrls } from '#render';
import type { Instance } from './instance.js';

/** What the site's Markdown pages add to an instance. */
export interface ProseFacts {
  declarations: Declaration[];
  mentions: NonNullable<ContextOptions['mentions']>;
}

/** An instance together with the prose around it: all that its pages are made from. */
export interface Site extends RenderContext<SiteUrls>, Omit<Instance, 'urls'> {
  declarations: Declaration[];
  /** The first instance speaks for the whole site, where only one can. */
  isFirst: boolean;
}

const lastSites = new WeakMap<Instance, { key: string; site: Site }>();

/** Gives the same object again while neither has changed, so that an edit to other prose costs nothing. */
export function toSite(instance: Instance, prose: ProseFacts, isFirst: boolean): Site {
  const key = JSON.stringify([
    prose.declarations.map((declaration) => ({ ...declaration, line: 0 })),
    prose.mentions,
    isFirst,
  ]);
  const last = lastSites.get(instance);
  if (last?.key === key) return last.site;
  const { project, urls, externals } = instance;
  const { declarations, mentions } = prose;
  const resolver = createResolver(project, { declarations, externals });
  const site = { ...instance, ...createRenderContext(project, urls, { resolver, mentions }), declarations, isFirst };
  lastSites.set(instance, { key, site });
  return site;
}
