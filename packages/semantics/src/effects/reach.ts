// All that a macro may do through the macros that it calls and the files that it loads.

import type { Place } from '../analysis/types.js';
import type { Project } from '../model/project.js';
import { holderOf, type Routine } from './call-graph.js';
import { followersOf, MAX_EFFECTS } from './followers.js';
import type { Spread, Step } from './spread.js';
import { type Effect, type Holder, isMove, type Reach, type Reached, type Unresolved } from './types.js';

const MAX_PATH = 8;

function toReached<Item extends Effect | Unresolved>(step: Step<Item>): Reached<Item> {
  const path: Holder[] = [];
  for (let on = step.next; on && path.length < MAX_PATH; on = on.next) path.push(holderOf(on.body));
  const { item } = step;
  return { item, path: 'through' in item ? [...path, ...item.through].slice(0, MAX_PATH) : path };
}

function stepsOf<Item>({ steps }: Spread<Item>, body: Routine): Step<Item>[] {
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
