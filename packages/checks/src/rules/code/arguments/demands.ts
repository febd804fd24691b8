// What the macros of a tree demand of their calls. A file is parsed for this once, and only if a call may fall short.

import { createMemo } from '#queries';
import { codeOf, type FileCode, isDefinition, type Project, type SourceFile, type SpecObject } from '#semantics';
import type { CodeInput } from '../code-rule.js';
import { fileOf, sourceOfBody } from '../macro-source.js';
import { countOutcomes, MAX_COUNT, type Outcome } from './count-outcomes.js';
import { neededParameters } from './needed-parameters.js';

/** The file that is being checked, whose syntax tree is at hand. */
export type Checked = Pick<CodeInput, 'project' | 'file' | 'code'>;

interface Demands {
  needed: Map<SpecObject, boolean[]>;
  outcomes: Map<SpecObject, Outcome[]>;
}

const demandsByFile = createMemo<SourceFile, Demands>();
const mayRefuseByMacro = createMemo<SpecObject, boolean>();

/** Whether a plain macro's text counts its arguments, hands them on, or ends in a word to which more could be added. */
function mayRefuse(project: Project, macro: SpecObject): boolean {
  return mayRefuseByMacro(macro, '', () => {
    const source = macro.params || !isDefinition(macro) ? '' : sourceOfBody(project, macro);
    return /\$\\?[#*]/.test(source) || /[^\s;}] *$/.test(source.slice(-20));
  });
}

function readDemands(project: Project, file: SourceFile, code: FileCode): Demands {
  const demands: Demands = { needed: new Map(), outcomes: new Map() };
  for (const [parsed, macro] of code.objects) {
    if (macro.params) demands.needed.set(macro, neededParameters(code, parsed));
    else if (mayRefuse(project, macro)) {
      demands.outcomes.set(macro, countOutcomes(code, parsed, file.facts.shapes.get(macro)?.takesWords ?? true));
    }
  }
  return demands;
}

function demandsAround({ project, file, code }: Checked, macro: SpecObject): Demands | undefined {
  const home = fileOf(project, macro);
  return home && demandsByFile(home, '', () => readDemands(project, home, home === file ? code : codeOf(home)));
}

/** The first parameter that a macro function needs, and does not get from a call with `given` arguments. */
export function firstLacking(checked: Checked, macro: SpecObject, given: number): string | undefined {
  if (!macro.params || given >= macro.params.length) return undefined;
  return macro.params[demandsAround(checked, macro)?.needed.get(macro)?.indexOf(true, given) ?? -1];
}

/** What a plain macro does with `given` arguments. */
export function outcomeOf(checked: Checked, macro: SpecObject, given: number): Outcome {
  if (!mayRefuse(checked.project, macro)) return [];
  return demandsAround(checked, macro)?.outcomes.get(macro)?.[Math.min(given, MAX_COUNT)] ?? [];
}
