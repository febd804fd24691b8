// Which definitions a call may run.

import { posix } from 'pathe';
import { addTo, createMemo, getOrAdd, groupBy, once } from '#queries';
import type { Actions, CallSite } from '../facts/effects/types.js';
import { isDefinition, isMacroKind } from '../model/objects.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { nearestTo } from '../paths/nearness.js';
import type { Holder, Unresolved } from './types.js';

/** A macro's body, or with `macro` null a file's top level. */
export interface Routine extends Actions {
  file: SourceFile;
  macro: SpecObject | null;
}

export function holderOf({ macro, file }: Routine): Holder {
  return macro ?? file;
}

interface Call {
  caller: Routine;
  call: CallSite;
}

export interface CallGraph {
  bodies(): Routine[];
  /** Empty if the tree does not define the name, and null if it has too many definitions to choose from. */
  definitionsFor(caller: Pick<Routine, 'file' | 'macro'>, name: string): SpecObject[] | null;
  /** The calls that may run a macro with arguments. */
  callsOf(macro: SpecObject): Call[];
}

/** What following calls starts from, besides each body's `Uses`. */
export interface CallFacts {
  bodies: Routine[];
  /** For each body, those that may call or load it. */
  callers: Map<Routine, Set<Routine>>;
  /** The bodies that send the motors to the positions in `A[]`. */
  starters: Set<Routine>;
  gaps: Map<Routine, Unresolved[]>;
}

function withAllOf(bodies: Routine[], next: ReadonlyMap<Routine, Iterable<Routine>>): Set<Routine> {
  const all = new Set(bodies);
  for (const body of all) for (const other of next.get(body) ?? []) all.add(other);
  return all;
}

/** The bodies, and all that may come to run one of them. */
export function withCallers(bodies: Routine[], callers: CallFacts['callers']): Set<Routine> {
  return withAllOf(bodies, callers);
}

/** The bodies, and all that one of them may come to run. */
export function withCallees(bodies: Routine[], callers: CallFacts['callers']): Set<Routine> {
  const callees = new Map<Routine, Routine[]>();
  for (const [callee, own] of callers) for (const caller of own) addTo(callees, caller, callee);
  return withAllOf(bodies, callees);
}

/** What tells the definitions in force from the others. */
export interface StartUpResult {
  winners: Map<string, { object: SpecObject }>;
  loadOrder: string[];
  /** The calls of `cdef` that add no code. */
  idle: Set<SpecObject | null>;
}

/** A call that may run more definitions than this is not followed. */
const MAX_DEFINITIONS = 24;
/** Among more definitions of a name in one file than this, not even a call's own nested one is looked for. */
const MAX_NESTED = 200;

/** The bodies, macros and calls of a tree, by name. */
export interface CallIndex {
  bodies(): Routine[];
  macros: Map<string, SpecObject[]>;
  calls(): Map<string, Call[]>;
}

export function indexCalls(files: SourceFile[]): CallIndex {
  const bodies = once(() =>
    files.flatMap((file) =>
      [...file.facts.actions].map(([macro, { effects, calls, names, computed }]) => ({
        effects,
        calls,
        names,
        computed,
        file,
        macro,
      })),
    ),
  );
  const macros = files.flatMap(({ objects }) => objects.filter(({ kind }) => isMacroKind(kind)));
  const calls = once(() => {
    const byName = new Map<string, Call[]>();
    for (const caller of bodies()) for (const call of caller.calls) addTo(byName, call.name, { caller, call });
    return byName;
  });
  return {
    bodies,
    macros: groupBy(macros, ({ name }) => name),
    calls,
  };
}

const isPiece = (macro: SpecObject): boolean => macro.kind === 'cdef';

const ownDefinitions = createMemo<SourceFile, Map<string, SpecObject[]>>();

/** A file's `def`s and `rdef`s, by name. */
function definitionsIn(file: SourceFile): Map<string, SpecObject[]> {
  return ownDefinitions(file, '', () => groupBy(file.objects.filter(isDefinition), ({ name }) => name));
}

/** What a name may run in one file. */
interface Candidates {
  /** The file's own definitions, among which a caller's nested one is looked for. */
  inFile: SpecObject[];
  /** What any other caller runs. Null if they are too many. */
  others: SpecObject[] | null;
}

/**
 * A call runs a definition that is nested in its own macro. Otherwise it runs the one that is in force after start-up, if
 * that is known, or else any of the nearest. It also runs the nearest pieces of a chain of that name.
 */
export function createCallGraph(index: CallIndex, startUp?: StartUpResult): CallGraph {
  const loaded = new Set(startUp?.loadOrder);

  const nearby = new Map<string, { definitions: SpecObject[]; pieces: SpecObject[] }>();
  function near(name: string, folder: string): { definitions: SpecObject[]; pieces: SpecObject[] } {
    const pick = (test: (macro: SpecObject) => boolean): SpecObject[] =>
      nearestTo(`${folder}/`, index.macros.get(name)?.filter(test) ?? []);
    return getOrAdd(nearby, `${name} ${folder}`, () => ({
      definitions: pick((macro) => !isPiece(macro)),
      pieces: pick((macro) => isPiece(macro) && !startUp?.idle.has(macro)),
    }));
  }

  function findCandidates(name: string, file: SourceFile): Candidates {
    const { path } = file;
    const inFile = definitionsIn(file).get(name) ?? [];
    const { definitions, pieces } = near(name, posix.dirname(path));
    const nearest = inFile.length > 0 ? inFile : definitions;
    if (nearest.length + pieces.length > MAX_DEFINITIONS) {
      return { inFile: inFile.length > MAX_NESTED ? [] : inFile, others: null };
    }
    const winner = loaded.has(path) ? startUp?.winners.get(name)?.object : undefined;
    // A definition inside a macro replaces the winner whenever that macro runs.
    const inForce = winner ? [winner, ...nearest.filter((macro) => macro.owner && macro !== winner)] : nearest;
    return { inFile: inFile.filter(({ owner }) => owner), others: [...inForce, ...pieces] };
  }

  const candidates = new Map<SourceFile, Map<string, Candidates>>();
  function definitionsFor({ file, macro }: Pick<Routine, 'file' | 'macro'>, name: string): SpecObject[] | null {
    if (!index.macros.has(name)) return [];
    const known = getOrAdd(candidates, file, () => new Map<string, Candidates>());
    const found = getOrAdd(known, name, () => findCandidates(name, file));
    if (!macro || found.inFile.length === 0) return found.others;
    const nested = found.inFile.filter(({ owner }) => owner === macro);
    return nested.length > 0 ? nested : found.others;
  }

  const calls = new Map<SpecObject, Call[]>();
  const resolved = new Set<string>();
  function callsOf(macro: SpecObject): Call[] {
    const { name } = macro;
    for (const call of resolved.has(name) ? [] : (index.calls().get(name) ?? [])) {
      for (const callee of definitionsFor(call.caller, name) ?? []) addTo(calls, callee, call);
    }
    resolved.add(name);
    return calls.get(macro) ?? [];
  }
  return { bodies: index.bodies, definitionsFor, callsOf };
}
