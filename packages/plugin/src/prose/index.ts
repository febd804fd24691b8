import type { AllContent, LoadContext, Plugin } from '@docusaurus/types';
import type { Instance } from '../instance.js';
import { PLUGIN_NAME } from '../name.js';
import type { PluginOptions } from '../options.js';
import { type Site, toSite } from '../site.js';

/** Connects the site's Markdown pages with one instance of the plugin. */
export interface Prose {
  /** Wires the directives into every MDX loader. */
  configureWebpack(): Exclude<ReturnType<NonNullable<Plugin['configureWebpack']>>, void>;
  /** Scans the pages, brings their links up to date, and reports the broken ones. */
  link(allContent: AllContent, instance: Instance): Promise<Site>;
}

export function createProse(_context: LoadContext, _options: PluginOptions): Prose {
  return {
    configureWebpack: () => ({}),
    link: async (allContent, instance) =>
      toSite(
        instance,
        { declarations: [], mentions: [] },
        Object.values(allContent[PLUGIN_NAME] ?? {})[0] === instance,
      ),
  };
}
