// All that a macro may do through the macros that it calls and the files that it loads. It is worked out when first asked for.

import type { Analysis, Place } from '../analysis/types.js';
import { BUILTINS } from '../builtins.js';
import { groupBy } from '../collections.js';
import { MOTOR_GROUPS } from '../facts/effects/builtin-effects.js';
import { once } from '../lazy.js';
import { createMemo } from '../memo.js';
import type { Project } from '../project.js';
import type { SourceFile } from '../source-file.js';
import { type Body, holderOf, withCallees } from './call-graph.js';
import { type Spread, type Step, spread } from './spread.js';
import { type Effect, type Gap, type Holder, isMove, type Reach, type Reached } from './types.js';

/** How many effects of each of the two sorts, and how many gaps, a macro takes from others. */
const MAX_EFFECTS = 500;
const MAX_GAPS = 6;
const MAX_PATH = 8;

/**
 * The tree may hold SPEC's own macros. What is unknown in them is their own workings, and no news to a caller. A nested one,
 * such as `_scan_on`, belongs to the macro around it.
 */
function isStandard({ macro }: Body): boolean {
  return macro !== null && !macro.owner && BUILTINS.get(macro.name)?.kind === 'standard-macro';
}

interface Follower {
  /** Moves, scans and assignments to `A[]`. They are apart so that no number of other effects crowds them out. */
  motions(): Spread<Effect>;
  others(): Spread<Effect>;
  gaps(): Spread<Gap>;
}

/** Follows the calls among `among`, which must hold all the bodies that any of them may run. */
function createFollower(analysis: Analysis, among: Set<Body>): Follower {
  const { bodies, callers, starters, gaps } = analysis.callFacts;
  const all = bodies.filter((body) => among.has(body));
  const kept = new Map(all.map((body) => [body, [...(callers.get(body) ?? [])].filter((other) => among.has(other))]));
  const callersOf = (body: Body): Body[] => kept.get(body) ?? [];

  function handOn(effect: Effect, callee: Body, caller: Body): Effect | null {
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
  bodies: Map<Holder, Body>;
  followerOf(body: Body): Follower;
  movers(): Map<string, Step<Effect>[]>;
}

/**
 * The file that is asked about first gets a follower of only what it may run. `show`, and the preview after a save,
 * ask about no other.
 */
function createFollowers(analysis: Analysis): Followers {
  const { bodies, callers } = analysis.callFacts;
  const whole = once(() => createFollower(analysis, new Set(bodies)));
  let first: { file: SourceFile; follower: Follower } | undefined;
  return {
    bodies: new Map(bodies.map((body) => [holderOf(body), body])),
    followerOf({ file }) {
      first ??= {
        file,
        follower: createFollower(
          analysis,
          withCallees(
            bodies.filter((body) => body.file === file),
            callers,
          ),
        ),
      };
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

function followersOf({ analysis }: Project): Followers {
  return followers(analysis, '', () => createFollowers(analysis));
}

function toReached<Item extends Effect | Gap>(step: Step<Item>): Reached<Item> {
  const path: Holder[] = [];
  for (let on = step.next; on && path.length < MAX_PATH; on = on.next) path.push(holderOf(on.body));
  const { item } = step;
  return { item, path: 'through' in item ? [...path, ...item.through].slice(0, MAX_PATH) : path };
}

function stepsOf<Item>({ steps }: Spread<Item>, body: Body): Step<Item>[] {
  return [...(steps.get(body)?.values() ?? [])];
}

/** The moves and scans that a macro or a file's top level may come to: its own in order, and then the nearest. */
export function motionsOf(project: Project, holder: Holder): Effect[] {
  const { bodies, followerOf } = followersOf(project);
  const body = bodies.get(holder);
  if (!body) return [];
  return stepsOf(followerOf(body).motions(), body)
    .map(({ item }) => item)
    .filter(isMove);
}

/** The motors that it may move or scan, as far as their mnemonics are known. Sorted. */
export function movesOf(project: Project, holder: Holder): string[] {
  const known = motionsOf(project, holder).filter(({ isKnown }) => isKnown);
  return [...new Set(known.map(({ target }) => target))].sort();
}

export function reachOf(project: Project, holder: Holder): Reach {
  const { bodies, followerOf } = followersOf(project);
  const body = bodies.get(holder);
  if (!body) return { effects: [], gaps: [] };
  const { motions, others, gaps } = followerOf(body);
  const spreads = [motions(), others()];
  const found = stepsOf(gaps(), body).map(toReached);
  const isFull = ({ steps, isCutShort }: Spread<Effect>): boolean =>
    body.calls.length > 0 && (isCutShort || (steps.get(body)?.size ?? 0) >= MAX_EFFECTS);
  if (spreads.some(isFull)) {
    const { file, macro } = body;
    found.push({ item: { file: file.path, macro, line: macro?.line ?? 1, cause: 'limit', source: '' }, path: [] });
  }
  const effects = spreads.flatMap((each) => stepsOf(each, body).map(toReached));
  return {
    effects: effects.sort((a, b) => a.path.length - b.path.length),
    gaps: found,
  };
}

/** Each macro and top level that may move or scan a motor, nearest first. One that does both is listed twice. */
export function moversOf(project: Project, mnemonic: string): (Place & Reached<Effect>)[] {
  const steps = followersOf(project).movers().get(mnemonic) ?? [];
  return steps
    .map((step) => {
      const { body, item, next } = step;
      return {
        file: body.file.path,
        macro: body.macro,
        line: next ? (body.macro?.line ?? 1) : item.line,
        ...toReached(step),
      };
    })
    .sort((a, b) => a.path.length - b.path.length);
}
