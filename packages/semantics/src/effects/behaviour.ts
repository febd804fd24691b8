// What each macro and top level does itself, and what it runs.
import { BUILTINS } from '#language';
import { groupBy, query } from '#queries';
import { definitionsFor } from '../analysis/definitions.js';
import { fileAt } from '../analysis/files.js';
import { loadsIn, targetsOf } from '../analysis/loads.js';
import { isGlobal, macroNamed } from '../analysis/names.js';
import type { Caller } from '../analysis/nearest-definitions.js';
import { fileLocalsOf, filesAssigning, filesUsing } from '../analysis/objects.js';
import type { LoadEdge } from '../analysis/types.js';
import { namesIn } from '../analysis/users.js';
import type { Actions, CallSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { mayAssign } from './changed-variables.js';
import { withRealMotors } from './macro-motors.js';
import { configuredMnemonics } from './mnemonics.js';
import { startersIn } from './move-starters.js';
import { directEffectsIn, propagateEffects } from './own-effects.js';
import type { Effect, Holder, Unresolved } from './types.js';

export interface Behaviour {
  effects: Effect[];
  /** The macros that it calls, and that neither the tree nor SPEC defines. Sorted. */
  outside: string[];
  unresolved: Unresolved[];
  /** What it may run: by a call, by using a macro as a value, or by loading a file. */
  callees: Holder[];
  startsMove: boolean;
  /** Whether it uses only built-ins that calculate, look at files or print. */
  usesOnlyHarmless: boolean;
}

/** A load whose path fits several files is taken to read any of the first few. */
const MAX_CANDIDATES = 8;

const devicesNamedIn = query((project: Project, file: SourceFile) => {
  const effects = [...directEffectsIn(project, file).values()].flat();
  return new Set(effects.filter(({ kind }) => kind === 'motor' || kind === 'counter').map(({ target }) => target));
});

/** Whether the files that use `through` treat `name` as a motor or a counter. */
function isUsedAsMnemonic(project: Project, name: string, through: string): boolean {
  return filesUsing(project, through).some((file) => devicesNamedIn(project, file).has(name));
}

const isUndefined = query(
  (project: Project, name: string) =>
    !macroNamed(project, name) &&
    !isGlobal(project, name) &&
    filesAssigning(project, name).length === 0 &&
    !configuredMnemonics(project).has(name) &&
    !isUsedAsMnemonic(project, name, name),
);

/** Whether neither the tree nor SPEC defines what a call names. The body of `def SAMPLE 'samx'` is no such call. */
function isOutside(project: Project, { file, macro }: Caller, { name }: CallSite): boolean {
  if (BUILTINS.has(name) || fileLocalsOf(file).has(name) || !isUndefined(project, name)) return false;
  return !(macro && file.facts.shapes.get(macro)?.isValue === name && isUsedAsMnemonic(project, name, macro.name));
}

function findUnresolved(
  project: Project,
  caller: Caller,
  actions: Actions,
  outside: CallSite[],
  loads: LoadEdge[],
): Unresolved[] {
  const { file, macro } = caller;
  const at = (cause: Unresolved['cause'], line: number, source: string): Unresolved => ({
    file: file.path,
    macro,
    line,
    cause,
    source,
  });
  const ambiguous = actions.calls.filter(({ name }) => definitionsFor(project, caller, name) === null);
  const unfollowed = loads.filter((load) => targetsOf(load).length === 0);
  const changed = actions.exposed.filter(({ name, callees }) => mayAssign(project, callees, name));
  const isCutShort = propagateEffects(project, file).cutShort.has(macro);
  return [
    ...outside.map(({ line, name }) => at('outside', line, name)),
    ...unfollowed.map(({ line, path, computed }) => at(computed ? 'computed' : 'outside', line, path)),
    ...actions.computed.map(({ line, source }) => at('computed', line, source)),
    ...changed.map(({ line, name }) => at('computed', line, name)),
    ...ambiguous.map(({ line, name }) => at('limit', line, name)),
    ...(isCutShort ? [at('limit', macro?.line ?? 1, macro?.name ?? '')] : []),
  ];
}

function findCallees(project: Project, caller: Caller, names: string[], loads: LoadEdge[]): Holder[] {
  const macros = names.flatMap((name) => definitionsFor(project, caller, name) ?? []);
  const files = loads
    .flatMap((load) => targetsOf(load).slice(0, MAX_CANDIDATES))
    .flatMap((path) => fileAt(project, path) ?? []);
  return [...new Set([...macros, ...files])];
}

export const effectsIn = query((project: Project, file: SourceFile) => {
  const direct = [...directEffectsIn(project, file)];
  return new Map(direct.map(([macro, effects]) => [macro, withRealMotors(project, { file, macro }, effects)]));
});

export const behavioursIn = query((project: Project, file: SourceFile) => {
  const loadsByMacro = groupBy(loadsIn(project, file), ({ macro }) => macro);
  const [effects, starters, { lists }] = [effectsIn(project, file), startersIn(project, file), namesIn(project, file)];
  const behaviours = new Map<Holder, Behaviour>();
  for (const [macro, actions] of file.facts.actions) {
    const caller = { file, macro };
    const loads = loadsByMacro.get(macro) ?? [];
    const outside = actions.calls.filter((call) => isOutside(project, caller, call));
    const { calls = [], builtins = [] } = lists.get(macro ?? file) ?? {};
    const called = new Set(calls);
    behaviours.set(macro ?? file, {
      effects: effects.get(macro) ?? [],
      outside: [...new Set(outside.map(({ name }) => name))].sort(),
      unresolved: findUnresolved(project, caller, actions, outside, loads),
      callees: findCallees(
        project,
        caller,
        actions.names.filter((name) => called.has(name)),
        loads,
      ),
      startsMove: starters.has(macro),
      usesOnlyHarmless: builtins.every(
        (name) => BUILTINS.get(name)?.isHarmless || BUILTINS.get(name)?.kind === 'variable',
      ),
    });
  }
  return behaviours;
});
