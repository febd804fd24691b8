// Who calls a name, judged by the name alone.
import { groupBy, memoize, query } from '#queries';
import { nestedByName } from '../analysis/nearest-definitions.js';
import { filesUsing } from '../analysis/objects.js';
import { dependsOnArguments } from '../facts/code/templates.js';
import type { CallSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';

/** Whether what a call gives to its callee depends on how the macro around it was called. */
export function forwardsArguments({ facts }: SourceFile, macro: SpecObject, call: CallSite): boolean {
  // A nested definition may hold the arguments of the macro around it.
  const nested = facts.nested.get(macro);
  if (call.passesAll || call.isAlias || (nested && nestedByName(nested).has(call.name))) return true;
  return call.arguments.some(({ code, text }) => dependsOnArguments(code) || dependsOnArguments(text));
}

export const callsByName = memoize(({ facts }: SourceFile) => {
  const calls = [...facts.actions].flatMap(([macro, actions]) => actions.calls.map((call) => ({ macro, call })));
  return groupBy(calls, ({ call }) => call.name);
});

/** The names of the macros that call this name, and of those among them that forward their own arguments to it. */
export const callingMacros = query((project: Project, name: string) => {
  const [all, forwarding] = [new Set<string>(), new Set<string>()];
  for (const file of filesUsing(project, name)) {
    for (const { macro, call } of callsByName(file).get(name) ?? []) {
      if (!macro) continue;
      all.add(macro.name);
      if (forwardsArguments(file, macro, call)) forwarding.add(macro.name);
    }
  }
  return { all: [...all], forwarding: [...forwarding] };
});
