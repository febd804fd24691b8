// A plain macro is expanded in place, so it shares the variables of the macros that run it, and of those that it runs.
import { BUILTINS } from '#language';
import type { ParsedObject } from '#parser';
import { closure, query } from '#queries';
import { callerNames, fileOf, macroNamed, namesIn, objectsNamed, type Project, usersOf } from '#semantics';

/** A macro with more relatives than these is assumed to share every variable. */
const MAX_RELATIVES = 80;

/** The names that any definition of this name calls. */
export const calleeNames = query((project: Project, name: string) => {
  const calls = objectsNamed(project, name).flatMap((macro) => {
    const file = fileOf(project, macro);
    return (file && namesIn(project, file).lists.get(macro)?.calls) ?? [];
  });
  return [...new Set(calls)];
});

const relativesNamed = query((project: Project, name: string) => {
  const isPlain = (macro: string): boolean => macroNamed(project, macro)?.isFunction === false;
  const above = closure([name], (macro) => (isPlain(macro) ? callerNames(project, macro) : []), MAX_RELATIVES);
  const below = closure([name], (macro) => calleeNames(project, macro).filter(isPlain), MAX_RELATIVES);
  return Math.max(above.size, below.size) > MAX_RELATIVES
    ? null
    : new Set([...above, ...below].filter((other) => other !== name));
});

/** The other macros that may share a macro's variables. Null if every macro may, as for a hook. */
export function relativesOf(project: Project, { kind, owner, name, params }: ParsedObject): Set<string> | null {
  if (kind !== 'def' || owner || BUILTINS.get(name)?.kind === 'hook') return null;
  // An internal macro that nothing here runs is a piece of one that is defined elsewhere.
  if (name.startsWith('_') && !params && usersOf(project, 'callers', name).length === 0) return null;
  return relativesNamed(project, name);
}
