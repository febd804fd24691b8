import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { createIgnoreList } from '#docs';
import type { Instance } from '../instance.js';
import { PLUGIN_NAME } from '../name.js';
import { type Site, toSite } from '../site.js';
import { createVersionsReader } from '../versions/load.js';
import { declarationsOnPages, publicDeclarations } from './declarations.js';
import type { LinkIndex } from './link-modules.js';
import { STAMP } from './link-request.js';
import { checkPageReferences } from './page-references.js';
import { createPageResolvers } from './page-resolver.js';
import { listPages } from './pages.js';
import { createReporter } from './reporter.js';
import { createSourceReader, homePageOf } from './sources.js';
import { createVersionMacros, roleOf } from './version-macros.js';

/** By stamp file. The bundler outlives a change of the config, and must then ask the new plugin. */
const latest = new Map<string, LinkIndex>();

export const stampPath = ({ generatedFilesDir }: LoadContext): string => join(generatedFilesDir, STAMP);

export function linkIndexOf(context: LoadContext): LinkIndex {
  const linkIndex = latest.get(stampPath(context));
  if (!linkIndex)
    throw new Error(`${PLUGIN_NAME}: a page was compiled before the macros were read. Please report this as a bug.`);
  return linkIndex;
}

/** Joins a site's pages with all its instances. They all call it with the same content, and the first does the work. */
export function createLinker(context: LoadContext): (allContent: AllContent) => Promise<LinkIndex> {
  const stamp = stampPath(context);
  const readSources = createSourceReader(context);
  const readVersions = createVersionsReader(context);
  const reportBroken = createReporter(context.siteDir, process.env.NODE_ENV === 'development');
  let last: { allContent: AllContent; linkIndex: LinkIndex; sites: Site[]; key: string } | undefined;

  return async (allContent) => {
    const instances = Object.values(allContent[PLUGIN_NAME] ?? {}) as Instance[];
    const versions = await readVersions(instances, allContent);
    if (last?.allContent === allContent) return last.linkIndex;
    const frozenNames = new Set([...versions.values()].flatMap(({ frozen }) => frozen.map((each) => each.frozen.name)));
    const pages = listPages(allContent, context, frozenNames);
    const sources = readSources(pages);
    const onPages = declarationsOnPages(pages, sources);
    const macrosOf = createVersionMacros(instances, versions, pages, onPages);
    const resolverOf = createPageResolvers(macrosOf, sources);
    const isIgnored = createIgnoreList(instances.flatMap(({ options }) => options.ignoreReferences));
    const { mentions, broken } = checkPageReferences(pages, sources, resolverOf, isIgnored);

    function siteOf(instance: Instance): Site {
      const macros = macrosOf(instance.frozen?.name);
      const prose = { declarations: publicDeclarations(macros.onPages), mentions: mentions.get(instance) ?? [] };
      return toSite(instance, prose, roleOf(instance, macros.instances, versions.get(instance.options.id)));
    }
    const frozenOf = ({ options }: Instance): Instance[] => versions.get(options.id)?.frozen ?? [];
    const byInstance = new Map(
      instances.flatMap((today) => [today, ...frozenOf(today)]).map((instance) => [instance, siteOf(instance)]),
    );
    const sites = [...byInstance.values()];
    const linkIndex: LinkIndex = {
      sources,
      resolverOf,
      siteOf: (instance) => byInstance.get(instance) ?? siteOf(instance),
      sitesOf: (today) => [linkIndex.siteOf(today), ...frozenOf(today).map(linkIndex.siteOf)],
    };
    latest.set(stamp, linkIndex);

    // With the sites, this is all that an answer depends on. An edit that changes neither recompiles only its page.
    const key = JSON.stringify([
      onPages.map(({ declaration: { source, url, anchor } }) => [source, url, anchor]),
      [...sources.values()].map((source) => [
        source.path,
        homePageOf(source)?.source,
        source.scan.embeds.map(({ kind, target, file }) => [kind, target, file]),
      ]),
    ]);
    if (last?.key !== key || sites.some((site, index) => site !== last?.sites[index])) {
      mkdirSync(dirname(stamp), { recursive: true });
      writeFileSync(stamp, randomUUID());
    }
    last = { allContent, linkIndex, sites, key };

    reportBroken(sites, { broken, faults: [...sources.values()].flatMap(({ scan }) => scan.diagnostics) });
    return linkIndex;
  };
}
