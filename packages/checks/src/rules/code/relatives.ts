// A plain macro is expanded in place, so it shares the variables of the macros that run it, and of those that it runs.

import { BUILTINS } from '#language';
import type { ParsedObject } from '#parser';
import { addTo, createMemo } from '#queries';
import { namesIn, type Project } from '#semantics';

/** A macro with more relatives than these is taken to share every variable. */
const MAX_RELATIVES = 80;

/** The names that `next` leads to from `start`, and from those in turn. Null if there are too many. */
function reachFrom(start: string, next: (name: string) => string[]): Set<string> | null {
  const found = new Set([start]);
  for (const name of found) {
    for (const other of next(name).slice(0, MAX_RELATIVES)) found.add(other);
    if (found.size > MAX_RELATIVES) return null;
  }
  return found;
}

function findRelatives({ files, analysis }: Project, name: string): Set<string> | null {
  const isPlain = (macro: string): boolean => analysis.names.macros.get(macro)?.isFunction === false;
  const calls = callsByName(files, '', () => {
    const byName = new Map<string, string[]>();
    for (const [holder, uses] of files.flatMap((file) => [...namesIn(file, analysis.names).lists]))
      if ('name' in holder) for (const call of uses.calls) addTo(byName, holder.name, call);
    return byName;
  });
  const callersOf = (macro: string): string[] =>
    (analysis.callers.get(macro) ?? []).slice(0, MAX_RELATIVES).flatMap((place) => place.macro?.name ?? []);
  const above = reachFrom(name, (macro) => (isPlain(macro) ? callersOf(macro) : []));
  const below = reachFrom(name, (macro) => calls.get(macro)?.filter(isPlain) ?? []);
  return above && below && new Set([...above, ...below].filter((other) => other !== name));
}

const callsByName = createMemo<Project['files'], Map<string, string[]>>();
const remembered = createMemo<Project, Set<string> | null>();

/** The other macros that may share a macro's variables. Null if any may, as for a hook. */
export function relativesOf(project: Project, { kind, owner, name, params }: ParsedObject): Set<string> | null {
  if (kind !== 'def' || owner || BUILTINS.get(name)?.kind === 'hook') return null;
  // An internal macro that nothing here runs is a piece of one that is defined elsewhere.
  if (name.startsWith('_') && !params && !project.analysis.callers.has(name)) return null;
  return remembered(project, name, () => findRelatives(project, name));
}
