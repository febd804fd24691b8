// The one-line summary of a macro that has no description.
import { motionsOf, type Project, type SourceFile, type SpecObject, usesOf } from '#semantics';
import { changeClauses, commandClauses, motionClauses, readingClauses } from './effect-clauses.js';
import { type Gist, sentence } from './gist.js';
import { reachedClauses, workClauses } from './work-clauses.js';

/** A body up to this length is quoted as its gist. A longer one is quoted only if nothing more informative is found. */
const SHORT = 72;

/** The kinds of effect for which the code itself is the clearest description. */
const QUOTED = ['motor', 'counter', 'file'];

/** Summarises a macro from its code. Returns null if there is nothing useful to say. */
export function macroGist(project: Project, file: SourceFile, macro: SpecObject): Gist | null {
  const outline = file.facts.outlines.get(macro);
  const uses = usesOf(project, macro);
  if (!outline || !uses) return null;
  const { size, short, returns } = outline;
  if (size === null) return short ? ['Its code is made at run time from ', { code: short }] : null;
  if (size === 0) return ['Does nothing'];

  const motions = motionsOf(project, macro);
  const { effects } = uses;
  // A single exchange with a device is clearer in words than in code.
  const isExchange = effects.every(
    ({ kind, action }) => kind === effects[0]?.kind && action === effects[0].action && !QUOTED.includes(kind),
  );
  if (size === 1 && isExchange && motions.length === 0 && !outline.hasCondition) {
    const exchange = sentence([...commandClauses(effects), ...changeClauses(effects), ...readingClauses(effects)]);
    if (exchange?.some((part) => typeof part !== 'string' || part.includes('“'))) return exchange;
  }
  if (short !== null && short.length <= SHORT) {
    const code: Gist = size === 1 && returns ? ['returns ', { code: returns }] : ['same as ', { code: short }];
    const isHidden = motions.some(({ isKnown, target }) => isKnown && !short.split(/\W+/).includes(target));
    const reached = effects.length === 0 && uses.calls.length > 0 ? reachedClauses(project, macro) : [];
    return sentence([code, ...(isHidden ? motionClauses(motions) : []), ...reached]);
  }
  return sentence([...motionClauses(motions), ...workClauses(project, file, macro, outline, uses)]);
}
