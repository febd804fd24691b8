// The effects that a macro or a file has gained or lost, directly or through the macros that it calls.
import { type BareEffect, macroWithId, type Project, pathOfId, type Reach, type Reached, reachOf } from '#semantics';
import type { ChangedEffect } from './types.js';
import type { Unit } from './units.js';

/** The key by which effects are compared. It ignores the text of a prompt, and the names of variables in a target. */
function keyOf({ kind, action, target, isKnown }: BareEffect): string {
  if (kind === 'prompt') return kind;
  return `${kind} ${action} ${isKnown ? target : target.replace(/\{[^{}]*\}/g, '{}').replace(/\s+/g, '')}`;
}

/** Reading a position or a count does not change the beamline. Nor does setting `A[]`, until a move starts. */
function matters({ item: { kind, action } }: Reached<BareEffect>): boolean {
  return action !== 'assign' && (action !== 'read' || (kind !== 'motor' && kind !== 'counter'));
}

function isTruncated({ unresolved }: Reach): boolean {
  return unresolved.some(({ item }) => item.cause === 'limit');
}

/** The effects that `reach` has and `other` lacks. If `other` was truncated, only direct effects are compared. */
function onlyIn(project: Project, reach: Reach, other: Reach): ChangedEffect[] {
  const seen = new Set(other.effects.map(({ item }) => keyOf(item)));
  const isUnsure = isTruncated(other);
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
