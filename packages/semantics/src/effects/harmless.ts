// Which macros are sure to leave the beamline alone.

import { BUILTINS } from '#language';
import { createMemo } from '#queries';
import type { Analysis } from '../analysis/types.js';
import type { SpecObject } from '../model/types.js';
import { holderOf, withCallers } from './call-graph.js';

const known = createMemo<Analysis, Set<SpecObject | null>>();

function findHarmless({ uses, callFacts: { bodies, callers, gaps } }: Analysis): Set<SpecObject | null> {
  const isHarmless = (name: string): boolean =>
    BUILTINS.get(name)?.isHarmless ?? BUILTINS.get(name)?.kind === 'variable';
  const doubtful = bodies.filter((body) => {
    const own = uses.get(holderOf(body));
    return !own || gaps.has(body) || own.effects.length > 0 || !own.builtins.every(isHarmless);
  });
  const reaching = withCallers(doubtful, callers);
  return new Set(bodies.filter((body) => !reaching.has(body)).map(({ macro }) => macro));
}

/** Whether neither the macro nor anything that it calls has an effect, or leads where effects cannot be followed. */
export function touchesNoHardware(analysis: Analysis, macro: SpecObject): boolean {
  return known(analysis, '', () => findHarmless(analysis)).has(macro);
}
