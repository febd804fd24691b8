// The real motors that move with a macro motor.
import type { ConfiguredHardware } from '../hardware/types.js';
import type { SpecObject } from '../model/types.js';
import type { CallGraph, Routine } from './call-graph.js';
import { type Effect, isMove } from './types.js';

/** No more are taken from one function. */
const MAX_REAL_MOTORS = 32;

/** Adds to each move of a macro motor those of the motors that its `_calc` function names, or that its `_cmd` moves. */
export function addRealMotors(
  effects: Map<Routine, Effect[]>,
  graph: CallGraph,
  configured: ConfiguredHardware[],
): void {
  const prefixes = new Map(configured.map(({ mnemonic, macroPrefix }) => [mnemonic, macroPrefix]));
  const named = new Map<SpecObject | null, string[]>();
  for (const [{ macro }, own] of effects) {
    if (!macro?.params || !/_(?:calc|cmd)$/.test(macro.name)) continue;
    const isCalc = macro.name.endsWith('_calc');
    const motors = own.filter((effect) => effect.kind === 'motor' && effect.isKnown && (isCalc || isMove(effect)));
    named.set(macro, [...new Set(motors.map(({ target }) => target))].slice(0, MAX_REAL_MOTORS));
  }
  for (const [body, own] of effects) {
    const moved = new Set(own.filter(isMove).map(({ target }) => target));
    // What is added is looked at in its turn, since one macro motor may rest on another.
    for (const effect of own) {
      const prefix = isMove(effect) && prefixes.get(effect.target);
      if (!prefix) continue;
      for (const driver of ['calc', 'cmd'].flatMap((role) => graph.definitionsFor(body, `${prefix}_${role}`) ?? [])) {
        for (const target of named.get(driver) ?? []) {
          if (moved.has(target) || prefixes.get(target) === prefix) continue;
          moved.add(target);
          own.push({ ...effect, action: 'move', target, device: target, through: [...effect.through, driver] });
        }
      }
    }
  }
}
