// The real motors that move with a macro motor.
import { query } from '#queries';
import { definitionsFor } from '../analysis/definitions.js';
import { fileAt } from '../analysis/files.js';
import type { Caller } from '../analysis/nearest-definitions.js';
import type { Project } from '../model/project.js';
import type { SpecObject } from '../model/types.js';
import { directEffectsIn } from './own-effects.js';
import { type Effect, isMove } from './types.js';

/** No more are taken from one function. */
const MAX_REAL_MOTORS = 32;

const macroPrefixes = query(
  (project: Project) =>
    new Map(
      project.hardware.entries.flatMap(({ mnemonic, macroPrefix }) => (macroPrefix ? [[mnemonic, macroPrefix]] : [])),
    ),
);

/** The motors that a `_calc` function names, or that a `_cmd` function moves. */
const motorsOfDriver = query((project: Project, driver: SpecObject) => {
  const file = driver.params ? fileAt(project, driver.file) : undefined;
  const effects = (file && directEffectsIn(project, file).get(driver)) ?? [];
  const isCalc = driver.name.endsWith('_calc');
  const motors = effects.filter((effect) => effect.kind === 'motor' && effect.isKnown && (isCalc || isMove(effect)));
  return [...new Set(motors.map(({ target }) => target))].slice(0, MAX_REAL_MOTORS);
});

/** The effects, followed by a move of each real motor behind the macro motors that they move. */
export function withRealMotors(project: Project, caller: Caller, direct: Effect[]): Effect[] {
  const prefixes = macroPrefixes(project);
  if (prefixes.size === 0) return direct;
  const effects = [...direct];
  const moved = new Set(effects.filter(isMove).map(({ target }) => target));
  // The loop also visits the moves that it adds, since one macro motor may be built on another.
  for (const effect of effects) {
    const prefix = isMove(effect) && prefixes.get(effect.target);
    if (!prefix) continue;
    for (const driver of ['calc', 'cmd'].flatMap(
      (role) => definitionsFor(project, caller, `${prefix}_${role}`) ?? [],
    )) {
      for (const target of motorsOfDriver(project, driver)) {
        if (moved.has(target) || prefixes.get(target) === prefix) continue;
        moved.add(target);
        effects.push({ ...effect, action: 'move', target, device: target, through: [...effect.through, driver] });
      }
    }
  }
  return effects;
}
