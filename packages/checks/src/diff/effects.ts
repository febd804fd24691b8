// What a macro or a file has come to do, or no longer does, itself or through the macros that it calls.
import { type BareEffect, macroWithId, type Project, pathOfId, type Reach, type Reached, reachOf } from '#semantics';
import type { ChangedEffect } from './types.js';
import type { Unit } from './units.js';

/** The words of a question are no effect, and nor are the names of the variables in a target. */
function keyOf({ kind, action, target, isKnown }: BareEffect): string {
  if (kind === 'prompt') return kind;
  return `${kind} ${action} ${isKnown ? target : target.replace(/\{[^{}]*\}/g, '{}').replace(/\s+/g, '')}`;
}

/** Reading a position or a count leaves the beamline as it is, and a value in `A[]` does until a move starts. */
function matters({ item: { kind, action } }: Reached<BareEffect>): boolean {
  return action !== 'assign' && (action !== 'read' || (kind !== 'motor' && kind !== 'counter'));
}

function isCutShort({ unresolved }: Reach): boolean {
  return unresolved.some(({ item }) => item.cause === 'limit');
}

/** What only `reach` has. What `other` may have beyond its limit is not among it. */
function onlyIn(project: Project, reach: Reach, other: Reach): ChangedEffect[] {
  const seen = new Set(other.effects.map(({ item }) => keyOf(item)));
  const isUnsure = isCutShort(other);
  return reach.effects
    .filter((each) => matters(each) && !(isUnsure && each.path.length > 0))
    .filter(({ item }) => !seen.has(keyOf(item)) && seen.add(keyOf(item)))
    .map(({ item: { kind, action, target }, path }) => ({
      kind,
      action,
      target,
      through: path.map((id) => macroWithId(project, id)?.name ?? pathOfId(id)),
    }));
}

export function diffEffects(
  [oldProject, newProject]: [Project, Project],
  old: Unit,
  now: Unit,
): { gained: ChangedEffect[]; lost: ChangedEffect[] } | null {
  const before = reachOf(oldProject, old.macro ?? old.file);
  const after = reachOf(newProject, now.macro ?? now.file);
  const [gained, lost] = [onlyIn(newProject, after, before), onlyIn(oldProject, before, after)];
  return gained.length + lost.length > 0 ? { gained, lost } : null;
}
