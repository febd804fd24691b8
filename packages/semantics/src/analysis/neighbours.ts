import { compareNames, memoize, query } from '#queries';
import type { Project } from '../model/project.js';
import type { Place, SpecObject } from '../model/types.js';
import type { Neighbours } from './types.js';
import { callerNames, callersOf } from './users.js';
import { usesOf } from './uses.js';

/** A macro with more callers than this, by name, is a hub. */
const HUB_CALLERS = 15;
const MAX_SIDE = 8;

const isHub = query(
  (project: Project, name: string) =>
    callerNames(project, name).filter((caller) => caller !== name).length > HUB_CALLERS,
);

const namesAmong = memoize((places: Place[]) =>
  [...new Set(places.flatMap(({ macro }) => macro?.name ?? []))].sort(compareNames),
);

/** The callers and callees worth drawing, and the hubs that are left out; null where a graph would not help. */
export function neighboursOf(project: Project, macro: SpecObject): Neighbours | null {
  const calls = usesOf(project, macro)?.calls.filter((name) => name !== macro.name);
  if (!calls) return null;

  const allCallers = namesAmong(callersOf(project, macro)).filter((name) => name !== macro.name);
  const allCallees = calls.filter((name) => !isHub(project, name)).sort(compareNames);
  // A few of a hub's many callers would be an arbitrary few.
  const callers = allCallers.length > HUB_CALLERS ? [] : allCallers.slice(0, MAX_SIDE);
  const callees = allCallees.slice(0, MAX_SIDE);
  if (callers.length + callees.length < 2) return null;
  return {
    callers,
    callees,
    omitted: calls.filter((name) => isHub(project, name)).sort(compareNames),
    more: { callers: allCallers.length - callers.length, callees: allCallees.length - callees.length },
  };
}
