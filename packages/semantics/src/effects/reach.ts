// All that a macro may do through the macros that it calls and the files that it loads.
import { MOTOR_GROUPS } from '#language';
import { addTo, query } from '#queries';
import { type HolderId, idOf } from '../analysis/ids.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { Place, SpecObject } from '../model/types.js';
import { type BareUnresolved, type CallNode, keyOfEffect } from './call-graph.js';
import { type BareEffect, type Holder, isMove } from './types.js';
import { type Visit, type Walk, walkCalls } from './walk-calls.js';

const MAX_PATH = 8;
/** How many unresolved places a macro takes from others. */
const MAX_UNRESOLVED = 6;

/** An effect or an unresolved place that a macro reaches. */
export interface Reached<Item> {
  item: Item;
  /** The first few of the macros and loaded files that lead there. Empty if it is in the macro itself. */
  path: HolderId[];
}

/** All that a macro, or a file's top level, may do when it runs. */
export interface Reach {
  /** One for each kind, action and target, by the shortest path: first its own in order, and then the nearest. */
  effects: Reached<BareEffect>[];
  /** The nearest few. If there is any, the effects may be incomplete. */
  unresolved: Reached<BareUnresolved>[];
}

type NodeEffect = CallNode['effects'][number];

interface Found<Item> {
  item: Item;
  visit: Visit;
}

/** Translates a callee's effect for the start of the walk. Returns null if it means nothing there. */
function translate(effect: NodeEffect, { caller, isInStandardMacro, assignment }: Visit): NodeEffect | null {
  if (!caller) return effect;
  // An effect that depends on arguments has been propagated to the call already.
  if (effect.isOpen) return null;
  // What is unknown in SPEC's own macros is how they work, and of no interest to a caller.
  if (isInStandardMacro && !effect.isKnown && !MOTOR_GROUPS.has(effect.target)) return null;
  if (effect.action !== 'assign' || assignment === 'assign') return effect;
  const move = { ...effect, action: 'move' as const };
  return assignment === 'move' ? { ...move, key: keyOfEffect(move) } : null;
}

/**
 * The first effect for each key. Motions are moves, scans and assignments to `A[]`. They are collected apart, so that no
 * number of other effects crowds them out.
 */
function collectEffects({ visits, maxEffects }: Walk, wantsMotions: boolean): Found<NodeEffect>[] {
  const found = new Map<string, Found<NodeEffect>>();
  for (const visit of visits) {
    for (const effect of visit.node.effects) {
      const item = (isMove(effect) || effect.action === 'assign') === wantsMotions ? translate(effect, visit) : null;
      if (item && !found.has(item.key) && (!visit.caller || found.size < maxEffects))
        found.set(item.key, { item, visit });
    }
  }
  return [...found.values()];
}

function collectUnresolved(visits: Visit[]): Found<BareUnresolved>[] {
  const found = new Map<string, Found<BareUnresolved>>();
  for (const visit of visits) {
    for (const item of visit.isInStandardMacro ? [] : visit.node.unresolved) {
      if (!found.has(item.source) && (!visit.caller || found.size < MAX_UNRESOLVED))
        found.set(item.source, { item, visit });
    }
  }
  return [...found.values()];
}

function toReached<Item extends NodeEffect | BareUnresolved>({ item, visit }: Found<Item>): Reached<Item> {
  const path: HolderId[] = [];
  for (let on = visit; on.caller; on = on.caller) path.push(on.node.id);
  return { item, path: [...path.reverse(), ...('through' in item ? item.through : [])].slice(0, MAX_PATH) };
}

const motionsWithId = query((project: Project, id: HolderId) => {
  const found = collectEffects(walkCalls(project, id), true).filter(({ item }) => isMove(item));
  return {
    motions: found.map(({ item }): BareEffect => item),
    distances: found.map((each) => toReached(each).path.length),
  };
});

/** The moves and scans that a macro or a file's top level may cause: its own in order, and then the nearest. */
export function motionsOf(project: Project, holder: Holder): BareEffect[] {
  return motionsWithId(project, idOf(holder)).motions;
}

/** The motors that it may move or scan, as far as their names are known. Sorted. */
export function movesOf(project: Project, holder: Holder): string[] {
  const known = motionsOf(project, holder).filter(({ isKnown }) => isKnown);
  return [...new Set(known.map(({ target }) => target))].toSorted();
}

/** It is not remembered, because it is large and quickly made from the call graph. */
export function reachOf(project: Project, holder: Holder): Reach {
  const walk = walkCalls(project, idOf(holder));
  const { visits, isCutShort, maxEffects } = walk;
  const lists = [collectEffects(walk, true), collectEffects(walk, false)];
  const unresolved = collectUnresolved(visits).map(toReached);
  if (visits.length > 1 && (isCutShort || lists.some(({ length }) => length >= maxEffects))) {
    unresolved.push({ item: { cause: 'limit', source: '', place: null }, path: [] });
  }
  return {
    effects: lists
      .flat()
      .map(toReached)
      .sort((a, b) => a.path.length - b.path.length),
    unresolved,
  };
}

/** Whether neither the macro nor anything that it calls has an effect, or leads where effects cannot be followed. */
export function touchesNoHardware(project: Project, macro: SpecObject): boolean {
  const { visits, isCutShort } = walkCalls(project, idOf(macro));
  const isHarmless = ({ node }: Visit): boolean =>
    node.usesOnlyHarmless && node.effects.length + node.unresolved.length === 0;
  return visits.length > 0 && !isCutShort && visits.every(isHarmless);
}

/** By motor, the macros and the top level of a file that may move or scan it, and the length of the path for each. */
const moversIn = query((project: Project, file: SourceFile) => {
  const [places, distances] = [new Map<string, Place[]>(), new Map<string, number[]>()];
  for (const macro of file.facts.actions.keys()) {
    const found = motionsWithId(project, idOf(macro ?? file));
    const place = { file: file.path, macro, line: macro?.line ?? 1 };
    for (const [index, { isKnown, target }] of found.motions.entries()) {
      if (!isKnown) continue;
      addTo(places, target, place);
      addTo(distances, target, found.distances[index] ?? 0);
    }
  }
  return { places, distances };
});

/** Each macro and top level that may move or scan a motor, nearest first. One that does both is listed twice. */
export function moversOf(project: Project, mnemonic: string): Place[] {
  return project.files
    .flatMap((file) => {
      const { places, distances } = moversIn(project, file);
      return (places.get(mnemonic) ?? []).map((place, index) => ({
        place,
        distance: distances.get(mnemonic)?.[index] ?? 0,
      }));
    })
    .sort((a, b) => a.distance - b.distance)
    .map(({ place }) => place);
}
