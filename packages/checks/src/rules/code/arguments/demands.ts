// The arguments that each macro requires. A file is parsed for this once, and only if a call may have too few arguments.
import { memoize } from '#queries';
import { codeOf, fileOf, isDefinition, type Project, type SourceFile, type SpecObject } from '#semantics';
import type { CodeInput } from '../code-rule.js';
import { countOutcomes, MAX_COUNT, type Outcome } from './count-outcomes.js';
import { neededParameters } from './needed-parameters.js';

/** The file that is being checked, with its syntax tree. */
export type Checked = Pick<CodeInput, 'project' | 'file' | 'code'>;

interface Demands {
  needed: Map<SpecObject, boolean[]>;
  outcomes: Map<SpecObject, Outcome[]>;
}

/** The plain macros whose text counts their arguments, forwards them, or ends in a word to which more could be added. */
const refusingIn = memoize(({ objects, text }: SourceFile) => {
  const mayRefuse = (source: string): boolean => /\$\\?[#*]/.test(source) || /[^\s;}] *$/.test(source.slice(-20));
  return new Set(
    objects.filter(
      (macro) =>
        isDefinition(macro) && !macro.params && macro.body && mayRefuse(text.slice(macro.body.start, macro.body.end)),
    ),
  );
});

const demandsIn = memoize((file: SourceFile): Demands => {
  const code = codeOf(file);
  const demands: Demands = { needed: new Map(), outcomes: new Map() };
  for (const [parsed, macro] of code.objects) {
    if (macro.params) demands.needed.set(macro, neededParameters(code, parsed));
    else if (refusingIn(file).has(macro)) {
      demands.outcomes.set(macro, countOutcomes(code, parsed, file.facts.shapes.get(macro)?.takesWords ?? true));
    }
  }
  return demands;
});

/** The first parameter that a macro function needs, and does not get from a call with `given` arguments. */
export function firstLacking(project: Project, macro: SpecObject, given: number): string | undefined {
  const file = macro.params && given < macro.params.length ? fileOf(project, macro) : undefined;
  return file && macro.params?.[demandsIn(file).needed.get(macro)?.indexOf(true, given) ?? -1];
}

/** What a plain macro does with `given` arguments. */
export function outcomeOf(project: Project, macro: SpecObject, given: number): Outcome {
  const file = fileOf(project, macro);
  return (
    (file && refusingIn(file).has(macro) && demandsIn(file).outcomes.get(macro)?.[Math.min(given, MAX_COUNT)]) || []
  );
}
