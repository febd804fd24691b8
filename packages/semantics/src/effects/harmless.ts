// Which macros are sure to leave the beamline alone.

import { BUILTINS } from '#language';
import { createMemo } from '#queries';
import type { Analysis } from '../analysis/types.js';
import type { SpecObject } from '../model/types.js';
import { holderOf, withCallers } from './call-graph.js';

/** The built-ins that only calculate, look at files or print. Any other, such as `ct` or `mca_get`, may reach hardware. */
const HARMLESS = new Set(
  `acos asin atan atan2 cos sin tan deg rad exp exp10 log log10 pow sqrt fabs int rand bcd dcb
  asc index length match split rsplit sprintf sscanf sub gsub gensub substr tolower toupper encode decode
  array_copy array_dump array_fit array_op array_plot array_read date time whatis file_info getenv getline
  motor_mne motor_name cnt_mne cnt_name print eprint printf eprintf p tty_cntl tty_fmt tty_move`.split(/\s+/),
);

const known = createMemo<Analysis, Set<SpecObject | null>>();

function findHarmless({ uses, callFacts: { bodies, callers, gaps } }: Analysis): Set<SpecObject | null> {
  const isHarmless = (name: string): boolean => HARMLESS.has(name) || BUILTINS.get(name)?.kind === 'variable';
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
