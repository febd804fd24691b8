import { createResolver } from '#docs';
import { type ContextOptions, createRenderContext, type RenderContext, type SiteUrls } from '#render';
import type { Declaration } from '#semantics';
import type { Instance } from './instance.js';

/** What the site's Markdown pages add to an instance. */
export interface ProseFacts {
  declarations: Declaration[];
  mentions: NonNullable<ContextOptions['mentions']>;
}

/** How an instance stands among the other instances, and among its own versions. */
export interface SiteRole {
  /** Only today's macros of the first instance write the site's root `objects.inv`. */
  isFirst: boolean;
  /** A search runs over one version's indexes of all the instances, so only one of them holds the site's prose. */
  indexesProse: boolean;
  /** Its version's name for the reader, if there are several. */
  label?: string;
  /** The version before it. */
  previous?: Instance;
}

/** An instance together with the prose around it: all that its pages are made from. */
export interface Site extends RenderContext<SiteUrls>, Omit<Instance, 'urls'>, SiteRole {}

/** An instance's site of today's macros, and those of its frozen versions from the newest. */
export type VersionSites = [today: Site, ...frozen: Site[]];

const lastSites = new WeakMap<Instance, { key: string; site: Site }>();

/** Returns the last call's object if the instance and the facts are the same, so that no page is written again. */
export function toSite(instance: Instance, prose: ProseFacts, role: SiteRole): Site {
  const key = JSON.stringify([
    prose.declarations.map((declaration) => ({ ...declaration, line: 0 })),
    prose.mentions,
    { ...role, previous: role.previous?.frozen },
  ]);
  const last = lastSites.get(instance);
  if (last?.key === key) return last.site;
  const { project, urls, words, externals } = instance;
  const { declarations, mentions } = prose;
  const resolver = createResolver(project, { declarations, externals });
  const site = {
    ...instance,
    ...createRenderContext(project, urls, { resolver, words, mentions, declarations }),
    ...role,
  };
  lastSites.set(instance, { key, site });
  return site;
}
