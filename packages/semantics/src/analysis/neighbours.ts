import { compareNames, createMemo } from '#queries';
import type { Project } from '../model/project.js';
import type { SpecObject } from '../model/types.js';
import type { Analysis, Neighbours } from './types.js';

/** A macro with more callers than this, by name, is a hub. */
const HUB_CALLERS = 15;
const MAX_SIDE = 8;

const callerNames = createMemo<Analysis, string[]>();

function callersOf(analysis: Analysis, name: string): string[] {
  return callerNames(analysis, name, () =>
    [...new Set(analysis.callers.get(name)?.flatMap(({ macro }) => macro?.name ?? []))]
      .filter((caller) => caller !== name)
      .sort(compareNames),
  );
}

/** The callers and callees worth drawing, and the hubs that are left out; null where a graph would not help. */
export function neighboursOf({ analysis }: Project, macro: SpecObject): Neighbours | null {
  const calls = analysis.uses.get(macro)?.calls.filter((name) => name !== macro.name);
  if (!calls) return null;
  const isHub = (name: string): boolean => callersOf(analysis, name).length > HUB_CALLERS;
  const allCallers = callersOf(analysis, macro.name);
  const allCallees = calls.filter((name) => !isHub(name)).sort(compareNames);
  // A few of a hub's many callers would be an arbitrary few.
  const callers = isHub(macro.name) ? [] : allCallers.slice(0, MAX_SIDE);
  const callees = allCallees.slice(0, MAX_SIDE);
  if (callers.length + callees.length < 2) return null;
  return {
    callers,
    callees,
    omitted: calls.filter(isHub).sort(compareNames),
    more: { callers: allCallers.length - callers.length, callees: allCallees.length - callees.length },
  };
}
