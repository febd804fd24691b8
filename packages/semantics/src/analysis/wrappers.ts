// The loads and PVs that a call names through a macro which wraps `qdofile`, `epics_put` or the like.
import { LOAD_COMMANDS } from '#parser';
import { createPropagator, type PropagationRules } from '../effects/propagate.js';
import type { CodePlace } from '../facts/code/file-code.js';
import { dependsOnArguments, type Template } from '../facts/code/templates.js';
import type { CallSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';

interface WrapperRules<Site> extends Pick<PropagationRules<Site>, 'definitionsFor' | 'inheritsLocals'> {
  sitesOf(file: SourceFile): Site[];
  templateOf(site: Site): Template;
  /** Makes the site that a call causes by giving this text to a wrapper. */
  atCall(template: Template, site: Site, call: CallSite): Site;
}

/** Returns a function that lists a file's own sites, and one for each call that supplies the text of a wrapper's site. */
export function followWrappers<Site extends CodePlace>({
  sitesOf,
  templateOf,
  atCall,
  ...rules
}: WrapperRules<Site>): (project: Project, file: SourceFile) => Site[] {
  const propagate = createPropagator<Site>({
    ...rules,
    effectsOf: (file) =>
      sitesOf(file).map((site) => ({ site, macro: site.macro, templates: [templateOf(site)], value: null })),
    keyOf: ({ line }) => String(line),
    // A load command that the tree defines is counted as a load already.
    isOpaque: (name) => LOAD_COMMANDS.some((command) => command === name),
  });
  return (project, file) => {
    const supplied = propagate(project, file).effects.flatMap(
      ({ site, templates: [template = []], macro, call, through }) => {
        const isInformative = template.some((part) => typeof part === 'string' || part.variable || part.choices);
        if (!isInformative || dependsOnArguments(template)) return [];
        const { line, start, end } = call;
        return { ...atCall(template, site, call), line, macro, argument: { start, end }, through };
      },
    );
    return [...sitesOf(file), ...supplied].sort((a, b) => a.line - b.line);
  };
}
