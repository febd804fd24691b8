import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadedVersion } from '@docusaurus/plugin-content-docs';
import type { AllContent } from '@docusaurus/types';
import { nearNames } from '#semantics';

/** Docusaurus's name for the docs that are not frozen. */
export const CURRENT = 'current';

/** One version of one docs plugin, as the site's config sets it up. */
export interface DocsVersion extends Pick<LoadedVersion, 'label' | 'banner' | 'noIndex'> {
  /** The id of its docs plugin. */
  plugin: string;
  name: string;
  /** The name of the version that its docs plugin calls the latest. */
  latest: string;
}

function docsPlugins(
  allContent: AllContent,
): [id: string, content: { loadedVersions?: LoadedVersion[] } | undefined][] {
  const plugins = Object.entries(allContent['docusaurus-plugin-content-docs'] ?? {}) as ReturnType<typeof docsPlugins>;
  return plugins.sort(([a], [b]) => Number(b === 'default') - Number(a === 'default'));
}

/** The versions that are built: those of the default docs plugin first, and each plugin's from the newest. */
export function listDocsVersions(allContent: AllContent): DocsVersion[] {
  return docsPlugins(allContent).flatMap(([plugin, content]) => {
    const versions = content?.loadedVersions ?? [];
    const latest = versions.find(({ isLast }) => isLast)?.versionName ?? CURRENT;
    return versions.map(({ versionName: name, label, banner, noIndex }) => ({
      plugin,
      name,
      label,
      banner,
      noIndex,
      latest,
    }));
  });
}

/** The names that `docs:version` has given out, with those that this build leaves out. */
export function listFrozenNames(allContent: AllContent, siteDir: string): string[] {
  const names = docsPlugins(allContent).flatMap(([plugin]): string[] => {
    const path = join(siteDir, plugin === 'default' ? 'versions.json' : `${plugin}_versions.json`);
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  });
  return [...new Set(names)];
}

/** Says what to do about a name in the `versions` option that is none of the `frozenNames`. */
export function explainUnknownName(name: string, frozenNames: string[]): string {
  const quoted = (names: string[], joint: string): string => names.map((each) => `"${each}"`).join(joint);
  const head = `"versions" names "${name}", which is no frozen version of the docs, so it is left out.`;
  if (name === CURRENT) return `${head} Today's macros are those of "path".`;
  const near = nearNames(name, frozenNames);
  if (near.length > 0) return `${head} Did you mean ${quoted(near, ' or ')}?`;
  const others = frozenNames.length > 0 ? `, or name one of ${quoted(frozenNames, ', ')}` : '';
  return `${head} Run "docusaurus docs:version ${name}"${others}.`;
}
