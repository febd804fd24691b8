// Which file loads which.
import { groupBy, query } from '#queries';
import type { LoadSite } from '../facts/loads.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { toLoadEdge } from './load-targets.js';
import { nearestDefinitionsFor } from './nearest-definitions.js';
import type { LoadEdge } from './types.js';
import { followWrappers } from './wrappers.js';

const loadSitesIn = followWrappers<LoadSite>({
  sitesOf: ({ facts }) => facts.loads,
  templateOf: ({ path }) => path,
  atCall: (path, site, call) => ({
    ...site,
    path,
    isConditional: site.isConditional || call.isConditional,
    readAt: call.statementEnd,
  }),
  // The start-up is found from the loads, so they cannot depend on it.
  definitionsFor: nearestDefinitionsFor,
  inheritsLocals: false,
});

/** In the order of the lines. */
export const loadsIn = query((project: Project, file: SourceFile) =>
  loadSitesIn(project, file).map((site) => toLoadEdge(project, file.path, site)),
);

export const allLoads = query((project: Project) => project.files.flatMap((file) => loadsIn(project, file)));

const loadsByTarget = query((project: Project) => groupBy(allLoads(project), ({ target }) => target));

/** The loads that read this file. */
export const loadsOf = query((project: Project, path: string) => loadsByTarget(project).get(path) ?? []);

/** The files that a load may read. */
export function targetsOf({ target, candidates }: LoadEdge): string[] {
  return target ? [target] : candidates;
}
