// The call graph, without positions. An edit changes only the nodes whose code it changes.
import { BUILTINS } from '#language';
import { query } from '#queries';
import { fileAt } from '../analysis/files.js';
import { type HolderId, holderWithId, idOf, pathOfId } from '../analysis/ids.js';
import type { Project } from '../model/project.js';
import { type Behaviour, behavioursIn } from './behaviour.js';
import type { BareEffect, Unresolved } from './types.js';

/** Only computed code has its `place`, since only that is linked to. */
export interface BareUnresolved extends Pick<Unresolved, 'cause' | 'source'> {
  place: { file: string; line: number } | null;
}

export interface CallNode extends Pick<Behaviour, 'startsMove' | 'usesOnlyHarmless'> {
  id: HolderId;
  /** `key` is the same for effects that differ only in their value. */
  effects: (BareEffect & { key: string; through: HolderId[] })[];
  unresolved: BareUnresolved[];
  callees: HolderId[];
  /** Whether it is one of SPEC's own macros. A nested one, such as `_scan_on`, belongs to the macro around it. */
  isStandard: boolean;
}

export function keyOfEffect({ kind, action, target }: BareEffect): string {
  return `${kind} ${action} ${target}`;
}

/** Null for a variable, and for a macro without code. */
export const callNode = query((project: Project, id: HolderId): CallNode | null => {
  const [file, holder] = [fileAt(project, pathOfId(id)), holderWithId(project, id)];
  const behaviour = file && holder && behavioursIn(project, file).get(holder);
  if (!holder || !behaviour) return null;
  const { effects, unresolved, callees, startsMove, usesOnlyHarmless } = behaviour;
  return {
    id,
    effects: effects.map((effect) => {
      const { kind, action, target, isKnown, device, value, isOpen, through } = effect;
      return {
        kind,
        action,
        target,
        isKnown,
        device,
        value,
        isOpen,
        key: keyOfEffect(effect),
        through: through.map(idOf),
      };
    }),
    unresolved: unresolved.map(({ cause, source, file: path, line }) => ({
      cause,
      source,
      place: cause === 'computed' ? { file: path, line } : null,
    })),
    callees: callees.map(idOf),
    isStandard: 'anchor' in holder && !holder.owner && BUILTINS.get(holder.name)?.kind === 'standard-macro',
    startsMove,
    usesOnlyHarmless,
  };
});
