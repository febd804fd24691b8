// The clauses of a gist that describe a body's calls, loads, messages and variables.
import { posix } from 'pathe';
import { BUILTINS } from '#language';
import { LOAD_COMMANDS } from '#parser';
import {
  type BodyDigest,
  macroNamed,
  type Project,
  reachOf,
  type SourceFile,
  type SpecObject,
  touchesNoHardware,
  type Uses,
  usesOf,
} from '#semantics';
import { changeClauses, commandClauses, readingClauses, vagueClauses } from './effect-clauses.js';
import { clause, type Gist, type GistCode } from './gist.js';

/** If a macro has more printing statements than this, the gist gives their number. */
const LONG_REPORT = 8;

/** The globals in which SPEC's own macros keep their arguments for a moment. */
const SCRATCH = /^_\d$/;

/** The commands and functions that a body or a top level calls, in order. */
export function callsClause(project: Project, file: SourceFile, macro: SpecObject | null): Gist | null {
  const outside = new Set(usesOf(project, macro ?? file)?.outside);
  const isInformative = (name: string): boolean =>
    !LOAD_COMMANDS.some((command) => command === name) &&
    !(BUILTINS.get(name)?.isRoutine || BUILTINS.get(name)?.effect) &&
    name !== macro?.name &&
    (macroNamed(project, name) !== null || outside.has(name) || BUILTINS.get(name)?.kind === 'standard-macro');
  const names = new Set(file.facts.actions.get(macro)?.calls.map(({ name }) => name));
  return clause(
    'calls',
    [...names].filter(isInformative).map((code): GistCode => ({ code, is: 'macro' })),
  );
}

export function loadsClause({ loads }: Uses, macro: SpecObject | null): Gist | null {
  const own = loads.filter((load) => load.macro === macro);
  const named = own.filter(({ computed }) => !computed);
  if (named.length === 0) return own.length > 0 ? ['loads a file that is chosen at run time'] : null;
  return clause(
    'loads',
    named.map(({ path, target }): GistCode => {
      return { code: posix.basename(path), is: target ? 'source-file' : undefined, name: target ?? undefined };
    }),
  );
}

/** What a macro does to other macros. */
function definitionClauses({ chainEdits }: Uses, macro: SpecObject, nested: SpecObject[]): (Gist | null)[] {
  const chains = (actions: string[]): (string | GistCode)[] =>
    chainEdits
      .filter((edit) => edit.macro === macro && actions.includes(edit.action) && edit.chain !== null)
      .map(({ chain }) => (chain ? { code: chain, is: 'chain' } : 'every chain'));
  return [
    clause('adds code to', chains(['add', 'enable'])),
    clause('takes code out of', chains(['delete', 'disable'])),
    clause(
      'redefines',
      nested.map(({ name }) => ({ code: name, is: 'macro' })),
    ),
  ];
}

function variables(names: string[]): GistCode[] {
  return names.map((code) => ({ code, is: 'variable' }));
}

/** What the macros that it calls do to instruments. */
export function reachedClauses(project: Project, macro: SpecObject): (Gist | null)[] {
  const reached = reachOf(project, macro).effects.flatMap(({ item }) => (item.kind === 'file' ? [] : item));
  return [...commandClauses(reached), ...changeClauses(reached)];
}

/** The clauses for a body that is too long to quote, the most informative first. */
export function workClauses(
  project: Project,
  file: SourceFile,
  macro: SpecObject,
  outline: BodyDigest,
  uses: Uses,
): (Gist | null)[] {
  const { effects } = uses;
  const { message, returns, short } = outline;
  // A macro's variables include those of the definitions nested in it, which do not run with it.
  const nested = file.facts.nested.get(macro) ?? [];
  const own = (access: 'reads' | 'writes'): GistCode[] => {
    const theirs = new Set(nested.flatMap((inner) => usesOf(project, inner)?.[access] ?? []));
    return variables(uses[access].filter((name) => !theirs.has(name) && !SCRATCH.test(name)));
  };
  const more = outline.prints > LONG_REPORT ? ` and ${outline.prints - 1} more messages` : '';
  const prints = message && message.text !== macro.name ? [`prints “${message.text}”${more}`] : null;
  const isHeadline = message?.isCertain && message.text.split(/\p{L}{2,}/u).length > 3;
  const calls = callsClause(project, file, macro);
  // The name of a local says nothing of what is returned in it.
  const result = returns && /\W/.test(returns.replace(/^\((.*)\)$/, '$1')) ? ['returns ', { code: returns }] : null;
  const informative = [
    ...commandClauses(effects),
    isHeadline ? prints : null,
    ...changeClauses(effects),
    loadsClause(uses, macro),
    ...definitionClauses(
      uses,
      macro,
      nested.filter(({ kind }) => kind !== 'cdef'),
    ),
    clause('sets', own('writes')),
    ...readingClauses(effects),
    calls,
    message?.isCertain && !isHeadline ? prints : null,
    effects.length === 0 ? result : null,
  ].filter((each) => each !== null);
  if (informative.length > Number(calls !== null)) return informative;
  const mayPrint = message && !message.isCertain ? [`may print “${message.text}”`] : null;
  const reached = calls ? reachedClauses(project, macro).filter((each) => each !== null) : [];
  if (reached.length === 0 && short !== null) return [['same as ', { code: short }]];
  if (touchesNoHardware(project, macro)) {
    const inputs = [...(macro.params ?? []).map((code) => ({ code })), ...own('reads')];
    const work = outline.prints === 0 ? clause('computes from', inputs) : (calls ?? mayPrint);
    return [[...(work ? [...work, '; '] : []), 'touches no hardware']];
  }
  const functions = uses.builtins.filter((name) => BUILTINS.get(name)?.kind === 'function' && !name.endsWith('printf'));
  return [
    ...vagueClauses(effects),
    calls,
    ...reached,
    mayPrint,
    result,
    calls
      ? null
      : clause(
          'uses',
          functions.map((code): GistCode => ({ code, is: 'macro' })),
        ),
    clause('reads', own('reads')),
  ];
}
