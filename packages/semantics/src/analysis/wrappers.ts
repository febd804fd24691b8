// The loads and PVs that a call names through a macro which wraps `qdofile`, `epics_put` or their kin.
import { LOAD_COMMANDS } from '#parser';
import { addTo } from '#queries';
import type { CallGraph } from '../effects/call-graph.js';
import { passArguments } from '../effects/pass-arguments.js';
import type { CodePlace } from '../facts/code/file-code.js';
import { dependsOnArguments, type Template } from '../facts/code/templates.js';
import type { CallSite } from '../facts/effects/types.js';
import type { LoadSite } from '../facts/loads.js';
import type { PvSite } from '../facts/pvs.js';
import type { SourceFile } from '../model/source-file.js';

/**
 * Each file's own sites, and one for each call that settles the text of a site in a wrapper; in the order of the lines.
 * `atCall` makes such a site.
 */
function withWrapped<Wrapped extends CodePlace>(
  files: SourceFile[],
  graph: CallGraph,
  sitesOf: (file: SourceFile) => Wrapped[],
  templateOf: (site: Wrapped) => Template,
  atCall: (template: Template, site: Wrapped, call: CallSite) => Wrapped,
): [SourceFile, Wrapped][] {
  const deeds = files
    .flatMap(sitesOf)
    .flatMap((site) => (site.macro ? [{ site, macro: site.macro, templates: [templateOf(site)], extra: null }] : []));
  const { passed } = passArguments(graph, deeds, {
    keyOf: ({ line }) => String(line),
    // A load command that the tree defines is counted as a load already.
    siteIn: (site, { name }) => (LOAD_COMMANDS.some((command) => command === name) ? null : site),
  });
  const settled = new Map<SourceFile, Wrapped[]>();
  for (const { site, templates, caller, call, through } of passed) {
    const [template = []] = templates;
    const tellsSomething = template.some((part) => typeof part === 'string' || part.variable || part.choices);
    if (!tellsSomething || dependsOnArguments(template)) continue;
    const { line, start, end } = call;
    const place = { line, macro: caller.macro, argument: { start, end }, through };
    addTo(settled, caller.file, { ...atCall(template, site, call), ...place });
  }
  return files.flatMap((file) =>
    [...sitesOf(file), ...(settled.get(file) ?? [])]
      .sort((a, b) => a.line - b.line)
      .map((site): [SourceFile, Wrapped] => [file, site]),
  );
}

export function allLoads(files: SourceFile[], graph: CallGraph): [SourceFile, LoadSite][] {
  return withWrapped(
    files,
    graph,
    ({ facts }) => facts.loads,
    ({ path }) => path,
    (path, site, call) => ({
      ...site,
      path,
      isConditional: site.isConditional || call.isConditional,
      readAt: call.statementEnd,
    }),
  );
}

export function allPvs(files: SourceFile[], graph: CallGraph): [SourceFile, PvSite][] {
  return withWrapped(
    files,
    graph,
    ({ facts }) => facts.pvs,
    ({ template }) => template,
    (template, site) => ({ ...site, template }),
  );
}
