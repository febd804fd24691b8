import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { createContentLoader } from './content.js';
import { dataExternal } from './data-modules.js';
import { createDeferrer } from './defer.js';
import type { Instance } from './instance.js';
import { publishListings } from './listings.js';
import { createProse } from './mdx/index.js';
import { PLUGIN_NAME } from './name.js';
import type { PluginOptions } from './options.js';
import { STATIC_FOLDER } from './page-data.js';
import { withholdOptions } from './private-options.js';
import { createRouter } from './routes.js';
import type { Site } from './site.js';
import { createStaticWriter, staticFilesOf } from './static-files.js';
import { createTranslationHooks } from './translations.js';
import { toGlobalData } from './views/versions.js';
import { isWatching, watchFolders } from './watch.js';

/** These commands of Docusaurus also ask which paths are watched, and a watch would keep them from ending. */
const WRITERS = ['write-translations', 'write-heading-ids'];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const staticFilesOfAll = (sites: Site[], isPublished: boolean): ReturnType<typeof staticFilesOf> =>
  new Map(sites.flatMap((site) => [...staticFilesOf(site, isPublished)]));

export function createPlugin(context: LoadContext, options: PluginOptions): Plugin<Instance> {
  const { baseUrl } = context;
  const dataFolder = join(context.generatedFilesDir, PLUGIN_NAME, options.id);
  const stamp = join(dataFolder, 'changed.stamp');
  const staticFolder = join(dataFolder, STATIC_FOLDER);
  const isPreview = process.env.NODE_ENV === 'development' && !process.argv.some((word) => WRITERS.includes(word));

  const content = createContentLoader(context, options, isPreview);
  const prose = createProse(context, options);
  const addRoutes = createRouter();
  const writePreviewFiles = createStaticWriter(staticFolder, baseUrl);
  const defer = createDeferrer();
  const watch = (): void => watchFolders(content.watched, stamp, content.hasChanged);
  let sites: Site[] = [];

  withholdOptions(context.siteConfig);
  if (isWatching(stamp)) watch();

  return {
    name: PLUGIN_NAME,
    getThemePath: () => here('theme'),
    getTypeScriptThemePath: () => here('../../../packages/plugin/src/theme'),

    getClientModules: () => [here('client/content.css')],

    getPathsToWatch() {
      if (!isPreview) return [];
      if (!isWatching(stamp)) watch();
      return [stamp];
    },

    loadContent: content.load,

    ...createTranslationHooks(context, options),

    async allContentLoaded({ allContent, actions }) {
      const linked = await prose.link(allContent, allContent[PLUGIN_NAME]?.[options.id] as Instance);
      sites = linked;
      actions.setGlobalData(toGlobalData(linked));
      if (isPreview) await defer(linked[0], async () => writePreviewFiles(staticFilesOfAll(linked, false)));
      await addRoutes(linked, actions);
    },

    configureWebpack: (_, isServer) => ({
      ...prose.configureWebpack(),
      ...(isServer && { externals: [dataExternal(options.id, dataFolder)] }),
      ...(isPreview && { devServer: { static: [{ directory: staticFolder, publicPath: baseUrl, watch: false }] } }),
    }),

    postBuild({ outDir }) {
      createStaticWriter(outDir, baseUrl)(staticFilesOfAll(sites, true));
      for (const site of sites) publishListings(site, staticFolder, outDir);
    },
  };
}
