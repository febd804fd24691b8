import { resolve } from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import type { Project } from '#semantics';
import { createLoader } from '#workspace';
import type { Watched } from './folder-watch.js';
import { type Instance, toInstance } from './instance.js';
import type { PluginOptions } from './options.js';
import { createFaultReporter, report } from './report.js';
import { createSaveChecker } from './saved-files.js';

export interface ContentLoader {
  watched: Watched;
  load(): Promise<Instance>;
  /** Whether there is something new since the last `load`, or since this last said so. */
  hasChanged(): Promise<boolean>;
}

export function createContentLoader(context: LoadContext, options: PluginOptions, isPreview: boolean): ContentLoader {
  const loader = createLoader(options, context.siteDir);
  const reportFaults = createFaultReporter();
  const checkSaved = createSaveChecker();
  let instance: Instance | undefined;
  let announced: Project | undefined;
  let readByWatcher: Project | undefined;
  let reading: Promise<unknown> = Promise.resolve();

  /** Reads one after another, since Docusaurus may ask again before the last read is over. */
  function read(): Promise<Project> {
    const next = reading.then(() => loader.load());
    reading = next.catch(() => undefined);
    return next;
  }

  async function load(): Promise<Instance> {
    // What the watcher has just read is new enough, since it will announce any later change.
    const project = readByWatcher ?? (await read());
    readByWatcher = undefined;
    if (instance?.project === project) return instance;
    // A folder that goes missing under a running preview may well come back.
    if (!(isPreview && instance)) {
      for (const option of ['path', 'hardware']) {
        const missing = project.diagnostics.filter(({ id }) => id === `missing-${option}`);
        report('throw', `check the "${option}" option.`, missing);
      }
    }
    instance = toInstance(context, options, project);
    // Bugs in the code are for the author who saves a file, and not for whoever builds the site.
    reportFaults(
      project,
      instance.diagnostics.filter(({ id }) => id !== 'syntax-error'),
    );
    if (isPreview) checkSaved(project);
    return instance;
  }

  async function hasChanged(): Promise<boolean> {
    const project = await read();
    const isNew = project !== instance?.project && project !== announced;
    announced = project;
    if (isNew) readByWatcher = project;
    return isNew;
  }

  const watched = {
    folders: loader.folders,
    files: options.hardware ? [resolve(context.siteDir, options.hardware)] : [],
  };
  return { watched, load, hasChanged };
}
