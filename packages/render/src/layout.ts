import { type Chain, compareNames, definitionsOf, type ProcessVariable, type Project, type SpecObject } from '#model';
import { createSlugger, routesOf } from './slugs.js';
import { toVolumes } from './volumes.js';

export interface RepeatedName {
  name: string;
  objects: SpecObject[];
}

/** Which page of a site holds what. */
export interface Layout {
  routes: Map<string, string>;
  /** The lists that run over several pages when they are long. */
  chains: Chain[][];
  definitions: RepeatedName[][];
  pvs: ProcessVariable[][];
  pvAnchors: Map<string, string>;
}

export function layOut(project: Project): Layout {
  const repeated = [...definitionsOf(project)]
    .map(([name, objects]) => ({ name, objects: objects.filter(({ kind }) => kind !== 'cdef') }))
    .filter(({ objects }) => objects.length > 1)
    .sort((a, b) => compareNames(a.name, b.name));
  const { chains, pvs } = project.analysis;
  const slug = createSlugger();
  return {
    routes: routesOf(project.root),
    chains: toVolumes(chains, ({ pieces, changes }) => 2 + pieces.length + changes.length),
    definitions: toVolumes(repeated, ({ objects }) => 1 + objects.length / 2),
    pvs: toVolumes(pvs, ({ uses }) => 1 + uses.length / 10),
    pvAnchors: new Map(pvs.map(({ name }) => [name, `pv-${slug(name)}`])),
  };
}
