// Whether a command is turned down for its number of words, by the macro itself or by one that it wraps.

import { BUILTINS, lacksWords } from '#language';
import { createMemo } from '#queries';
import { callGraphOf, type Project, type Routine, type SpecObject } from '#semantics';
import { fileOf } from '../macro-source.js';
import { MAX_COUNT } from './count-outcomes.js';
import { type Checked, outcomeOf } from './demands.js';

export type Caller = Pick<Routine, 'file' | 'macro'>;

/** How many words a command has, and how many they are once their quotes are off. */
export interface Words {
  count: number;
  unquoted: number;
}

/** The macro whose test fails; `macro` is null for one of SPEC's own. The wrappers on the way have `added` words. */
export interface Refusal {
  name: string;
  macro: SpecObject | null;
  added: number;
}

const MAX_WRAPPERS = 6;
const refusals = createMemo<Project, Map<SpecObject, Refusal | null>>();

function refusalBy(checked: Checked, macro: SpecObject, words: Words, depth: number): Refusal | null {
  const outcome = outcomeOf(checked, macro, words.count);
  if (outcome === 'refused') return { name: macro.name, macro, added: 0 };
  const file = fileOf(checked.project, macro);
  if (!file || depth === MAX_WRAPPERS) return null;
  for (const { name, added, unquotes } of outcome) {
    const handed = { count: (unquotes ? words.unquoted : words.count) + added, unquoted: words.unquoted + added };
    const refusal = findRefusal(checked, { file, macro }, name, handed, depth + 1);
    if (refusal) return { ...refusal, added: refusal.added + added };
  }
  return null;
}

/** Null unless each definition that the command may run turns it down. */
export function findRefusal(checked: Checked, caller: Caller, name: string, given: Words, depth = 0): Refusal | null {
  const { project } = checked;
  const macros = callGraphOf(project).definitionsFor(caller, name);
  if (!macros) return null;
  if (macros.length === 0) {
    const usage = BUILTINS.get(name)?.usage;
    return usage && lacksWords(usage, given.count) ? { name, macro: null, added: 0 } : null;
  }
  const words = { count: Math.min(given.count, MAX_COUNT), unquoted: Math.min(given.unquoted, MAX_COUNT) };
  const known = refusals(project, `${words.count} ${words.unquoted} ${depth}`, () => new Map());
  const isRefused = macros.every((macro) => {
    if (!known.has(macro)) known.set(macro, refusalBy(checked, macro, words, depth));
    return known.get(macro);
  });
  return (isRefused && macros[0] && known.get(macros[0])) || null;
}
