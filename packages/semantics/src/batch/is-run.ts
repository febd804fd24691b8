import type { Syntax } from '#parser';
import { type CallRole, roleOfCall } from './call-roles.js';
import { type BatchOutline, type OutlineCall, outlineOf } from './outline.js';

/** How much each call speaks for a batch file. A load, or a macro that the file leaves for later, counts 1 against. */
const WEIGHTS: Record<CallRole, number> = { scan: 6, act: 2, step: 1, setting: 0, other: 0 };
const LEAST_WEIGHT = 2;

/** A file that runs more of its own macros than this is a library that starts itself. */
const MAX_OWN_MACROS = 5;

/** The calls of a file's top level, and those in the first few of the file's own macros that they lead to. */
function callsReached({ calls, macros }: BatchOutline, text: string): { reached: OutlineCall[]; opened: number } {
  const reached = [...calls];
  const opened = new Set<string>();
  for (const { name } of reached) {
    const body: Syntax.Expression | null | undefined = macros.get(name);
    if (!body || opened.has(name) || opened.size === MAX_OWN_MACROS || roleOfCall(name) === 'setting') continue;
    opened.add(name);
    for (const call of outlineOf(body, text).calls) reached.push(call);
  }
  // A macro that was opened has spoken through its body.
  return { reached: reached.filter(({ name }) => !opened.has(name)), opened: opened.size };
}

/** Whether reading a file carries out an experiment, and does not just prepare the session for one. */
export function isRun(outline: BatchOutline, text: string): boolean {
  const { reached, opened } = callsReached(outline, text);
  const roles = reached.map(({ name, isInLoop }) => ({ role: roleOfCall(name), times: isInLoop ? 2 : 1 }));
  const weight = roles.reduce((sum, { role, times }) => sum + WEIGHTS[role] * times, 0);
  // Any number of settings may lead up to one measurement. Without one, they are the file's purpose.
  const measures = roles.some(({ role }) => role === 'scan' || role === 'act');
  const settings = measures ? 0 : outline.settings / 4 + roles.filter(({ role }) => role === 'setting').length / 2;
  return weight >= LEAST_WEIGHT && weight > outline.loads + outline.macros.size - opened + settings;
}
