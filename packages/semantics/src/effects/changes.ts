// Which files hold a macro whose effects through calls may differ between two states of a tree.

import { addTo, createMemo } from '#queries';
import type { Analysis } from '../analysis/types.js';
import type { SpecObject } from '../model/types.js';
import { holderOf, type Routine, withCallers } from './call-graph.js';
import { touchesNoHardware } from './harmless.js';
import type { Effect } from './types.js';

/** All that a link to a macro rests on. One that is hidden links to its line. */
function addressOf({ file, anchor, kind, params, visibility, line }: SpecObject): string {
  return [file, anchor, kind, params === null, visibility === 'public' || line].join('\0');
}

function keyOf({ file, macro }: Routine): string {
  return macro ? addressOf(macro) : file.path;
}

/** By body: all that it gives to the macros that run it. */
function findSignatures(analysis: Analysis): Map<string, string> {
  const { bodies, callers, starters, gaps } = analysis.callFacts;
  const callees = new Map<Routine, string[]>();
  const effectsOf = (body: Routine): Effect[] => analysis.uses.get(holderOf(body))?.effects ?? [];
  // A callee that comes to no effect and no gap makes no difference.
  const telling = bodies.filter((body) => gaps.has(body) || effectsOf(body).length > 0);
  for (const callee of withCallers(telling, callers)) {
    for (const caller of callers.get(callee) ?? []) addTo(callees, caller, keyOf(callee));
  }
  return new Map(
    bodies.map((body) => {
      const effects = effectsOf(body);
      const parts = [
        starters.has(body),
        body.macro && touchesNoHardware(analysis, body.macro),
        callees.get(body)?.sort(),
        effects.map(({ kind, action, target, value, isOpen, through }) => [
          kind,
          action,
          target,
          value,
          isOpen,
          through.map(addressOf),
        ]),
        gaps.get(body)?.map(({ cause, source, line }) => [cause, source, cause === 'computed' && line]),
      ];
      return [keyOf(body), JSON.stringify(parts)];
    }),
  );
}

const known = createMemo<Analysis, Map<string, string>>();

function signaturesOf(analysis: Analysis): Map<string, string> {
  return known(analysis, '', () => findSignatures(analysis));
}

/** The paths of the files in `after` with a body that has changed, or that may run one that has. */
export function findChangedReach(before: Analysis, after: Analysis): Set<string> {
  const [old, now] = [signaturesOf(before), signaturesOf(after)];
  const { bodies, callers } = after.callFacts;
  const changed = bodies.filter((body) => old.get(keyOf(body)) !== now.get(keyOf(body)));
  return new Set([...withCallers(changed, callers)].map(({ file }) => file.path));
}
