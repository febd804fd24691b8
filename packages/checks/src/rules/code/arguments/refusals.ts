// Whether a command is refused for its number of words, by the macro itself or by one that it wraps.
import { BUILTINS, lacksWords } from '#language';
import { getOrAdd, type Query, query } from '#queries';
import { type Caller, definitionsFor, fileOf, type Project, type SpecObject } from '#semantics';
import { MAX_COUNT } from './count-outcomes.js';
import { outcomeOf } from './demands.js';

/** How many words a command has, and how many after their quotes are removed. */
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
/** One query for each combination of word counts and depth. It finds whether a macro refuses such a call. */
const REFUSALS = new Map<string, Query<Project, SpecObject, Refusal | null>>();

function refusalBy(project: Project, macro: SpecObject, words: Words, depth: number): Refusal | null {
  const outcome = outcomeOf(project, macro, words.count);
  if (outcome === 'refused') return { name: macro.name, macro, added: 0 };
  const file = fileOf(project, macro);
  if (!file || depth === MAX_WRAPPERS) return null;
  for (const { name, added, unquotes } of outcome) {
    const forwarded = { count: (unquotes ? words.unquoted : words.count) + added, unquoted: words.unquoted + added };
    const refusal = findRefusal(project, { file, macro }, name, forwarded, depth + 1);
    if (refusal) return { ...refusal, added: refusal.added + added };
  }
  return null;
}

/** Finds the macro that refuses a command. Returns null unless every definition that the command may run refuses it. */
export function findRefusal(project: Project, caller: Caller, name: string, given: Words, depth = 0): Refusal | null {
  const macros = definitionsFor(project, caller, name);
  if (!macros) return null;
  if (macros.length === 0) {
    const usage = BUILTINS.get(name)?.usage;
    return usage && lacksWords(usage, given.count) ? { name, macro: null, added: 0 } : null;
  }
  const words = { count: Math.min(given.count, MAX_COUNT), unquoted: Math.min(given.unquoted, MAX_COUNT) };
  const refusalOf = getOrAdd(REFUSALS, `${words.count} ${words.unquoted} ${depth}`, () =>
    query((database: Project, macro: SpecObject) => refusalBy(database, macro, words, depth)),
  );
  const found = macros.map((macro) => refusalOf(project, macro));
  return found.every(Boolean) ? (found[0] ?? null) : null;
}
