import type { Syntax } from '#parser';
import { type CallRole, roleOfCall } from './call-roles.js';
import { type BatchOutline, type OutlineCall, outlineOf } from './outline.js';

/** Each call's weight as evidence of a batch file. A load, or a macro that is defined but not run, counts 1 against. */
const WEIGHTS: Record<CallRole, number> = { scan: 6, act: 2, step: 1, setting: 0, other: 0 };
const LEAST_WEIGHT = 2;

/** A file that runs more of its own macros than this is a library that starts itself. */
const MAX_OWN_MACROS = 5;

/** The calls of a file's top level, and those in the first few of the file's own macros that they lead to. */
function callsReached({ calls, macros }: BatchOutline, text: string): { reached: OutlineCall[]; expanded: number } {
  const reached = [...calls];
  const expanded = new Set<string>();
  for (const { name } of reached) {
    const body: Syntax.Expression | null | undefined = macros.get(name);
    if (!body || expanded.has(name) || expanded.size === MAX_OWN_MACROS || roleOfCall(name) === 'setting') continue;
    expanded.add(name);
    for (const call of outlineOf(body, text).calls) reached.push(call);
  }
  // An expanded macro is already counted through the calls in its body.
  return { reached: reached.filter(({ name }) => !expanded.has(name)), expanded: expanded.size };
}

/** Whether reading a file carries out an experiment, and does not just prepare the session for one. */
export function isRun(outline: BatchOutline, text: string): boolean {
  const { reached, expanded } = callsReached(outline, text);
  const roles = reached.map(({ name, isInLoop }) => ({ role: roleOfCall(name), times: isInLoop ? 2 : 1 }));
  const weight = roles.reduce((sum, { role, times }) => sum + WEIGHTS[role] * times, 0);
  // Settings count against a batch file only if it neither moves nor measures.
  const measures = roles.some(({ role }) => role === 'scan' || role === 'act');
  const settings = measures ? 0 : outline.settings / 4 + roles.filter(({ role }) => role === 'setting').length / 2;
  return weight >= LEAST_WEIGHT && weight > outline.loads + outline.macros.size - expanded + settings;
}
