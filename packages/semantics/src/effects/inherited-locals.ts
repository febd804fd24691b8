// A plain macro is expanded in place, so a variable that it never sets may be a local of the macro that calls it.
import { addTo, closure, memoize, query } from '#queries';
import { createFileIndex } from '../analysis/files.js';
import { macroNamed } from '../analysis/names.js';
import { isDeclaredGlobal, macrosWithLocal } from '../analysis/objects.js';
import { replacePlaceholders, type Template } from '../facts/code/templates.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { callingMacros } from './calls.js';

/** A search for the callers that have such a local ends after this many macros. */
const MAX_CALLERS = 200;

function freeIn(template: Template): string[] {
  return template.flatMap((part) => {
    if (typeof part === 'string') return [];
    return part.isFree && part.variable
      ? part.variable
      : [...(part.choices ?? []), part.mnemonic ?? []].flatMap(freeIn);
  });
}

/** By variable, the plain macros that name a target with it, or pass it to a call, and never set it. */
const freeVariablesIn = memoize((file: SourceFile) => {
  const users = new Map<string, string[]>();
  for (const [macro, { effects, calls }] of file.facts.actions) {
    if (!macro || macro.params) continue;
    const templates = [
      ...effects.map(({ target }) => target),
      ...calls.flatMap((call) => call.arguments.map(({ code }) => code)),
    ];
    for (const variable of new Set(templates.flatMap(freeIn))) addTo(users, variable, macro.name);
  }
  return users;
});

const FREE_VARIABLES = createFileIndex((file) => freeVariablesIn(file).keys());

/** The names of the macros that get a variable from a caller: those that use it, and the plain macros on the way. */
const heirsOf = query((project: Project, variable: string): string[] => {
  const holders = macrosWithLocal(project, variable);
  const isMnemonic = project.hardware.entries.some(({ mnemonic }) => mnemonic === variable);
  if (holders.size === 0 || isMnemonic || isDeclaredGlobal(project, variable)) return [];
  const users = FREE_VARIABLES.filesWith(project, variable).flatMap(
    (file) => freeVariablesIn(file).get(variable) ?? [],
  );
  const callees = new Map<string, string[]>();
  function callersOf(name: string): string[] {
    const sharesScope = users.includes(name) || !(holders.has(name) || macroNamed(project, name)?.isFunction);
    const callers = sharesScope ? callingMacros(project, name).all : [];
    for (const caller of callers) addTo(callees, caller, name);
    return callers;
  }
  const givers = [...closure(users.slice(0, MAX_CALLERS), callersOf, MAX_CALLERS)].filter((name) => holders.has(name));
  const calleesOf = (name: string): string[] => callees.get(name) ?? [];
  return [...closure(givers.flatMap(calleesOf), calleesOf)].sort();
});

/** By the name of a plain macro, the variables that it may get from a caller. */
export const inheritedVariables = query((project: Project) => {
  const byMacro = new Map<string, string[]>();
  for (const variable of FREE_VARIABLES.keys(project)) {
    for (const name of heirsOf(project, variable)) addTo(byMacro, name, variable);
  }
  return byMacro;
});

/** Marks the placeholders for which each call of `macro` supplies a value. */
export function markInherited(project: Project, macro: SpecObject | null, template: Template): Template {
  const inherited = macro && !macro.params && inheritedVariables(project).get(macro.name);
  if (!inherited) return template;
  return replacePlaceholders(template, (part) =>
    part.isFree && inherited.includes(part.variable ?? '') ? [{ ...part, isInherited: true }] : null,
  );
}
