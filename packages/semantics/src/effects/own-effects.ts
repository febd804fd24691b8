// The effects of each body: those of its own lines, and those whose target it passes to another macro.
import { BUILTINS } from '#language';
import { addTo } from '#queries';
import type { SpecObject } from '../model/types.js';
import type { CallGraph, Routine } from './call-graph.js';
import { type Deed, passArguments } from './pass-arguments.js';
import type { EffectResolver, Verb } from './resolve-effect.js';
import type { Effect } from './types.js';

export interface OwnEffects {
  /** In the order of their lines. */
  effects: Map<Routine, Effect[]>;
  /** The bodies that send the motors to the positions in `A[]`. */
  starters: Set<Routine>;
  /** The macros whose arguments could not all be followed. */
  cutShort: Set<SpecObject>;
}

/** A macro that reads the positions anew starts only a move of its own, and none that its caller has prepared. */
function findStarters(graph: CallGraph): Set<Routine> {
  const starters = new Set(graph.bodies().filter(({ names }) => names.some((name) => BUILTINS.get(name)?.startsMove)));
  for (const { macro, names } of starters) {
    if (!macro || names.some((name) => BUILTINS.get(name)?.readsPositions)) continue;
    for (const { caller } of graph.callsOf(macro)) starters.add(caller);
  }
  return starters;
}

export function findOwnEffects(graph: CallGraph, resolve: EffectResolver): OwnEffects {
  const starters = findStarters(graph);
  const verbIn = (body: Routine, { kind, action }: Verb): Verb => ({
    kind,
    action: action === 'assign' && starters.has(body) ? 'move' : action,
  });

  const effects = new Map<Routine, Effect[]>();
  function add(body: Routine, line: number, deed: Omit<Deed<Verb>, 'macro'>, through: SpecObject[]): void {
    for (const effect of resolve(deed, body, line, through)) addTo(effects, body, effect);
  }

  const deeds: Deed<Verb>[] = [];
  for (const body of graph.bodies()) {
    for (const { line, target, member, value, kind, action } of body.effects) {
      const deed = {
        site: verbIn(body, { kind, action }),
        templates: member ? [target, member] : [target],
        extra: value,
      };
      add(body, line, deed, []);
      if (body.macro) deeds.push({ macro: body.macro, ...deed });
    }
  }
  // Where the tree holds one of SPEC's own macros, the table has already said what that does with its arguments.
  const isExplained = ({ name }: SpecObject): boolean => BUILTINS.get(name)?.effect !== undefined;
  const { passed, cutShort } = passArguments(graph, deeds, {
    keyOf: ({ kind, action }) => `${kind} ${action}`,
    // What is sent down a line is the command, which a wrapper is commonly given.
    followsExtra: ({ kind }) => kind === 'serial' || kind === 'gpib' || kind === 'socket',
    siteIn: (verb, callee, caller) => (isExplained(callee) ? null : verbIn(caller, verb)),
  });
  for (const deed of passed) add(deed.caller, deed.call.line, deed, deed.through);
  for (const list of effects.values()) list.sort((a, b) => a.line - b.line);
  return { effects, starters, cutShort };
}
