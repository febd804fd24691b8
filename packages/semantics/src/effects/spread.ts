// Hands what a body does to all that may run it.
import { getOrAdd } from '#queries';
import type { Routine } from './call-graph.js';

/** An item as one body comes to it. `next` is the same for the body that it runs on the way; null for its own. */
export interface Step<Item> {
  item: Item;
  key: string;
  body: Routine;
  next: Step<Item> | null;
}

export interface Spread<Item> {
  /** By key, nearest first. */
  steps: Map<Routine, Map<string, Step<Item>>>;
  /** Whether the work ran out before all was handed on. */
  isCutShort: boolean;
}

export interface SpreadRules<Item> {
  callersOf(body: Routine): Iterable<Routine>;
  keyOf(item: Item): string;
  /** What an item of `callee` is for `caller`; null if it is nothing there. */
  handOn(item: Item, callee: Routine, caller: Routine): Item | null;
  /** The most items that one body takes from others. */
  limit: number;
}

/**
 * A long line of calls has an answer that grows as its square. So a tree keeps this many items from others in any case,
 * and so many more for each of its bodies and own items. Real trees need about three.
 */
const FREE_STEPS = 50_000;
const STEPS_PER_INPUT = 8;
/** How often, for each item that may be kept, one may be offered to a caller. */
const OFFERS_PER_STEP = 20;

/** Breadth first, so each path is a shortest one. A body takes each key once, so cycles end. */
export function spread<Item>(own: Iterable<[Routine, Item[]]>, rules: SpreadRules<Item>): Spread<Item> {
  const steps: Spread<Item>['steps'] = new Map();
  const queue: Step<Item>[] = [];
  function add(item: Item, key: string, body: Routine, next: Step<Item> | null): void {
    const known = getOrAdd(steps, body, () => new Map<string, Step<Item>>());
    if (known.has(key) || (next && known.size >= rules.limit)) return;
    const step = { item, key, body, next };
    known.set(key, step);
    queue.push(step);
  }
  let bodies = 0;
  for (const [body, items] of own) {
    bodies++;
    for (const item of items) add(item, rules.keyOf(item), body, null);
  }

  const room = queue.length + FREE_STEPS + STEPS_PER_INPUT * (queue.length + bodies);
  let offers = 0;
  for (const step of queue) {
    for (const caller of rules.callersOf(step.body)) {
      if (queue.length >= room || ++offers > OFFERS_PER_STEP * room) return { steps, isCutShort: true };
      const item = rules.handOn(step.item, step.body, caller);
      if (item) add(item, item === step.item ? step.key : rules.keyOf(item), caller, step);
    }
  }
  return { steps, isCutShort: false };
}
