import type { LoadContext } from '@docusaurus/types';
import type { ExternalObject } from '#docs';
import { createUrls, ENGLISH, layOut, loadInventories, type SiteLayout, type SiteUrls, type Words } from '#render';
import type { Diagnostic, Project } from '#semantics';
import type { PluginOptions } from './options.js';
import type { DocsVersion } from './versions/docs-versions.js';

/** What one instance of the plugin has loaded. It is the same object for as long as no file changes. */
export interface Instance {
  options: PluginOptions;
  project: Project;
  layout: SiteLayout;
  urls: SiteUrls;
  words: Words;
  externals: ExternalObject[];
  diagnostics: Diagnostic[];
  /** The docs version whose macros these are. Today's have none. */
  frozen?: DocsVersion;
  /** Docusaurus's debug plugin turns all content into JSON at every reload. The whole model would take minutes. */
  toJSON(): { files: number; pages: number };
}

export function toInstance(context: LoadContext, options: PluginOptions, project: Project): Instance {
  const layout = layOut(project);
  const { baseUrl, siteConfig, siteDir } = context;
  const urls = createUrls(project, layout, {
    baseUrl,
    routeBasePath: options.routeBasePath,
    trailingSlash: siteConfig.trailingSlash,
    router: siteConfig.future?.experimental_router,
  });
  const { externals, diagnostics } = loadInventories(options.inventories, siteDir);
  const toJSON: Instance['toJSON'] = () => ({ files: project.files.length, pages: project.pages.length });
  return {
    options,
    project,
    layout,
    urls,
    words: ENGLISH,
    externals,
    toJSON,
    diagnostics: [...project.diagnostics, ...diagnostics],
  };
}
