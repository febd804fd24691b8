// Hands each body's effects and gaps to all that may run it. Each sort is handed on when it is first asked for.

import { BUILTINS, MOTOR_GROUPS } from '#language';
import { createMemo, groupBy, once } from '#queries';
import type { Analysis } from '../analysis/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { holderOf, type Routine, withCallees } from './call-graph.js';
import { type Spread, type Step, spread } from './spread.js';
import { type Effect, type Holder, isMove, type Unresolved } from './types.js';

/** How many effects of each of the two sorts, and how many gaps, a macro takes from others. */
export const MAX_EFFECTS = 500;
const MAX_GAPS = 6;

/**
 * The tree may hold SPEC's own macros. What is unknown in them is their own workings, and no news to a caller. A nested one,
 * such as `_scan_on`, belongs to the macro around it.
 */
function isStandard({ macro }: Routine): boolean {
  return macro !== null && !macro.owner && BUILTINS.get(macro.name)?.kind === 'standard-macro';
}

interface Follower {
  /** Moves, scans and assignments to `A[]`. They are apart so that no number of other effects crowds them out. */
  motions(): Spread<Effect>;
  others(): Spread<Effect>;
  gaps(): Spread<Unresolved>;
}

/** Follows the calls among `among`, which must hold all the bodies that any of them may run. */
function createFollower(analysis: Analysis, among: Set<Routine>): Follower {
  const { bodies, callers, starters, gaps } = analysis.callFacts;
  const all = bodies.filter((body) => among.has(body));
  const kept = new Map(all.map((body) => [body, [...(callers.get(body) ?? [])].filter((other) => among.has(other))]));
  const callersOf = (body: Routine): Routine[] => kept.get(body) ?? [];

  function handOn(effect: Effect, callee: Routine, caller: Routine): Effect | null {
    const isTelling = (effect.isKnown || MOTOR_GROUPS.has(effect.target)) && effect.action !== 'assign';
    if (effect.isOpen || (isStandard(callee) && !isTelling)) return null;
    return effect.action === 'assign' && starters.has(caller) ? { ...effect, action: 'move' } : effect;
  }
  function spreadEffects(wantsMotions: boolean): Spread<Effect> {
    const isWanted = (effect: Effect): boolean => (isMove(effect) || effect.action === 'assign') === wantsMotions;
    return spread(
      all.map((body) => [body, analysis.uses.get(holderOf(body))?.effects.filter(isWanted) ?? []]),
      { callersOf, handOn, keyOf: ({ kind, action, target }) => `${kind} ${action} ${target}`, limit: MAX_EFFECTS },
    );
  }
  return {
    motions: once(() => spreadEffects(true)),
    others: once(() => spreadEffects(false)),
    gaps: once(() =>
      spread(
        [...gaps].filter(([body]) => among.has(body)),
        {
          callersOf,
          handOn: (gap, callee) => (isStandard(callee) ? null : gap),
          keyOf: ({ source }) => source,
          limit: MAX_GAPS,
        },
      ),
    ),
  };
}

interface Followers {
  bodies: Map<Holder, Routine>;
  followerOf(body: Routine): Follower;
  movers(): Map<string, Step<Effect>[]>;
}

/**
 * The file that is asked about first gets a follower of only what it may run. `show`, and the preview after a save,
 * ask about no other. Its answers are those of the whole tree's, or fuller where that one's work runs out.
 */
function createFollowers(analysis: Analysis): Followers {
  const { bodies, callers } = analysis.callFacts;
  const whole = once(() => createFollower(analysis, new Set(bodies)));
  const runBy = (file: SourceFile): Set<Routine> =>
    withCallees(
      bodies.filter((body) => body.file === file),
      callers,
    );
  let first: { file: SourceFile; follower: Follower } | undefined;
  return {
    bodies: new Map(bodies.map((body) => [holderOf(body), body])),
    followerOf({ file }) {
      first ??= { file, follower: createFollower(analysis, runBy(file)) };
      return file === first.file ? first.follower : whole();
    },
    movers: once(() => {
      const steps = [...whole().motions().steps.values()].flatMap((byKey) => [...byKey.values()]);
      return groupBy(
        steps.filter(({ item }) => isMove(item) && item.isKnown),
        ({ item }) => item.target,
      );
    }),
  };
}

const followers = createMemo<Analysis, Followers>();

export function followersOf({ analysis }: Project): Followers {
  return followers(analysis, '', () => createFollowers(analysis));
}
