// The calls whose arguments were right for the old macros, and are wrong for the new ones.
import { codeOf, definitionsFor, type Project, type SourceFile, type SpecObject, usersOf } from '#semantics';
import { asksForUsage, type CountedCall, countedCalls } from '../../rules/code/arguments/counted-calls.js';
import { type Checked, firstLacking } from '../../rules/code/arguments/demands.js';
import { findRefusal } from '../../rules/code/arguments/refusals.js';
import type { BrokenLine } from './broken-line.js';

/** The macros that a refused call runs, after the wrapped macro that refuses it, if any. Empty if the call works. */
function refusersOf(checked: Checked, call: CountedCall): SpecObject[] {
  const { name, caller, isCommand, arguments: given } = call;
  const macros = definitionsFor(checked.project, caller, name) ?? [];
  const count = given.length;
  if (!isCommand) return macros.every((macro) => firstLacking(checked.project, macro, count)) ? macros : [];
  if (macros.every(({ params }) => params !== null)) return macros;
  if (asksForUsage(call)) return [];
  const unquoted = given.flatMap((word) => checked.code.sourceOf(word).split(/\s+/)).length;
  const refusal = findRefusal(checked.project, caller, name, { count, unquoted });
  if (!refusal) return [];
  return refusal.macro ? [refusal.macro, ...macros] : macros;
}

/** Maps the name of each changed macro, and of each plain macro that may wrap it, to the changed macro. */
function withWrappers(project: Project, changed: Set<SpecObject>): Map<string, SpecObject> {
  const origins = new Map([...changed].map((macro) => [macro.name, macro]));
  for (const [name, origin] of origins) {
    for (const { macro } of usersOf(project, 'callers', name)) {
      if (macro && !macro.params && !origins.has(macro.name)) origins.set(macro.name, origin);
    }
  }
  return origins;
}

/** `changed` are the new tree's macros that redefine an old name. `partners` maps a file to its old version. */
export function* findRefusedCalls(
  old: Project,
  now: Project,
  changed: Set<SpecObject>,
  partners: Map<SourceFile, SourceFile>,
): Generator<BrokenLine> {
  const origins = withWrappers(now, changed);
  for (const file of now.files) {
    if (!file.facts.names.uses.some(({ name }) => origins.has(name))) continue;
    const code = codeOf(file);
    const checked = { project: now, file, code };
    for (const call of countedCalls(checked)) {
      const origin = origins.get(call.name);
      const refusers = origin ? refusersOf(checked, call) : [];
      if (!origin || refusers.length === 0) continue;
      const caller = { file: partners.get(file) ?? file, macro: null };
      if (refusersOf({ ...checked, project: old }, { ...call, caller }).length > 0) continue;
      const cause = refusers.find((macro) => changed.has(macro)) ?? origin;
      yield { file, ...code.siteAt(call.start), cause, through: cause.name === call.name ? null : call.name };
    }
  }
}
