import { join, posix } from 'node:path';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { createSlugger } from '#render';
import { GitRefError, loadProject } from '#workspace';
import { logger } from '../docusaurus-packages.js';
import { type Instance, toInstance } from '../instance.js';
import { PLUGIN_NAME } from '../name.js';
import type { PluginOptions } from '../options.js';
import { stopWith } from '../stop.js';
import { CURRENT, type DocsVersion, explainUnknownName, listDocsVersions, listFrozenNames } from './docs-versions.js';
import { type FrozenOptions, optionsAtRef, optionsInFolders } from './frozen-tree.js';

/** The macros of a frozen docs version. */
export type FrozenInstance = Instance & { frozen: DocsVersion };

/** What the `versions` option of one instance comes to. */
export interface Versions {
  /** What today's macros are called beside the others. */
  todayLabel: string;
  /** From the newest. */
  frozen: FrozenInstance[];
}

function stopUnreadable(name: string, cause: string): never {
  stopWith(`the macros of version "${name}" cannot be read; check the "versions" option. ${cause}`);
}

function frozenOptions(context: LoadContext, options: PluginOptions, name: string, slug: string): FrozenOptions {
  const source = options.versions[name] ?? { path: [] };
  if ('path' in source) return optionsInFolders(options, source.path, context.siteDir);
  const into = join(context.generatedFilesDir, PLUGIN_NAME, options.id, 'refs', slug);
  try {
    const { leftOut, ...atRef } = optionsAtRef(options, source.ref, context.siteDir, into);
    for (const { message } of leftOut)
      logger.warn(`${PLUGIN_NAME}: version "${name}" lacks one of the folders. ${message}`);
    return atRef;
  } catch (error) {
    if (error instanceof GitRefError) stopUnreadable(name, error.message);
    throw error;
  }
}

/** The problems in the files are not reported, since nobody can fix them. */
async function loadFrozen(
  context: LoadContext,
  { options: today, words }: Instance,
  frozen: DocsVersion,
  slug: string,
): Promise<FrozenInstance> {
  // No folder's route begins with "-", so a version takes none of theirs.
  const routeBasePath = posix.join(today.routeBasePath, '-/version', slug);
  const options = { ...today, ...frozenOptions(context, today, frozen.name, slug), routeBasePath };
  const project = await loadProject(options, context.siteDir);
  const missing = project.diagnostics.find(({ id }) => id === 'missing-path');
  if (missing) stopUnreadable(frozen.name, `There is no folder "${missing.file}".`);
  if (project.files.length === 0)
    logger.warn(`${PLUGIN_NAME}: version "${frozen.name}" holds no macro files. Check the "versions" option.`);
  return { ...toInstance(context, options, project), words, frozen };
}

/** Reads the trees of the docs versions that are built. Of several docs plugins with one name, the first describes it. */
async function loadVersions(context: LoadContext, today: Instance, allContent: AllContent): Promise<Versions> {
  const names = Object.keys(today.options.versions);
  const frozenNames = listFrozenNames(allContent, context.siteDir);
  for (const name of names.filter((name) => !frozenNames.includes(name)))
    logger.warn(`${PLUGIN_NAME}: ${explainUnknownName(name, frozenNames)}`);

  const built = listDocsVersions(allContent);
  const wanted = built.filter(
    ({ name }, index) =>
      name !== CURRENT && names.includes(name) && built.findIndex((other) => other.name === name) === index,
  );
  // From the oldest, so that a new version takes no address from an older one.
  const slugOf = createSlugger();
  const frozen: FrozenInstance[] = [];
  for (const version of wanted.toReversed())
    frozen.unshift(await loadFrozen(context, today, version, slugOf(version.name)));
  const current = built.find(({ name, plugin }) => name === CURRENT && plugin === wanted[0]?.plugin);
  return { todayLabel: current?.label ?? 'Next', frozen };
}

/** Gives the versions of the instances that have any, by id. They are read once, since only a new config changes them. */
export function createVersionsReader(
  context: LoadContext,
): (instances: Instance[], allContent: AllContent) => Promise<Map<string, Versions>> {
  async function read(instances: Instance[], allContent: AllContent): Promise<Map<string, Versions>> {
    const byId = new Map<string, Versions>();
    for (const today of instances) {
      const { options } = today;
      if (Object.keys(options.versions).length > 0)
        byId.set(options.id, await loadVersions(context, today, allContent));
    }
    return byId;
  }
  let versions: Promise<Map<string, Versions>> | undefined;
  return (instances, allContent) => {
    versions ??= read(instances, allContent);
    return versions;
  };
}
