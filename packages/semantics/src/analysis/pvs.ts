import { compareNames, groupBy, query } from '#queries';
import type { PvSite } from '../facts/pvs.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { expandConstants } from './constants.js';
import { definitionsFor } from './definitions.js';
import type { ProcessVariable, PvUse } from './types.js';
import { followWrappers } from './wrappers.js';

/** One for each name that the call can be given. */
export function toPvUses(project: Project, file: string, site: PvSite): PvUse[] {
  const { line, macro, access, source, argument, through } = site;
  return expandConstants(project, site.template).map(({ text, isKnown }) => {
    // A global that is only ever empty is waiting for the user to set it.
    const name = text || `{${source}}`;
    return { file, line, macro, name, isPattern: !isKnown || !text, access, source, argument, through };
  });
}

const pvSitesIn = followWrappers<PvSite>({
  sitesOf: ({ facts }) => facts.pvs,
  templateOf: ({ template }) => template,
  atCall: (template, site) => ({ ...site, template }),
  definitionsFor,
  inheritsLocals: true,
});

export const pvsIn = query((project: Project, file: SourceFile) =>
  pvSitesIn(project, file).flatMap((site) => toPvUses(project, file.path, site)),
);

const usesByName = query((project: Project) =>
  groupBy(
    project.files.flatMap((file) => pvsIn(project, file)),
    ({ name }) => name,
  ),
);

/** Sorted by name. */
export const allPvs = query((project: Project): ProcessVariable[] =>
  [...usesByName(project)]
    .map(([name, uses]) => ({ name, isPattern: uses.some(({ isPattern }) => isPattern), uses }))
    .sort((a, b) => compareNames(a.name, b.name)),
);

/** Whether the code names a PV with exactly this spelling. */
export const isUsedPv = query((project: Project, name: string) => usesByName(project).has(name));

/** A PV's name as given, and then its other spelling: EPICS takes a name without a field for its `.VAL`. */
export function spellingsOf(name: string): string[] {
  if (name.endsWith('.VAL')) return [name, name.slice(0, -'.VAL'.length)];
  return /\.\w+$/.test(name) ? [name] : [name, `${name}.VAL`];
}

/** The uses of a PV under either spelling. */
export const usesOfPv = query((project: Project, name: string) =>
  spellingsOf(name).flatMap((spelling) => usesByName(project).get(spelling) ?? []),
);

/** The names of the PVs in the code. It stays the same while only their uses change. */
export const pvNames = query((project: Project) => [...usesByName(project).keys()].sort());
