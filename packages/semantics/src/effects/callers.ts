import { getOrAdd } from '#queries';
import type { Analysis } from '../analysis/types.js';
import { type CallGraph, holderOf, type Routine } from './call-graph.js';

/** A load whose path fits several files is taken to read any of the first few. */
const MAX_CANDIDATES = 8;

/** For each body, those that may run it: by a call, by using it as a value, or by loading its file. */
export function findCallers(
  graph: CallGraph,
  { uses, loads }: Pick<Analysis, 'uses' | 'loads'>,
): Map<Routine, Set<Routine>> {
  const bodies = new Map(graph.bodies().map((body) => [body.macro ?? body.file.path, body]));
  const callers = new Map<Routine, Set<Routine>>();
  function add(callee: Routine | undefined, caller: Routine | undefined): void {
    if (callee && caller) getOrAdd(callers, callee, () => new Set<Routine>()).add(caller);
  }
  for (const body of graph.bodies()) {
    const called = new Set(uses.get(holderOf(body))?.calls);
    for (const name of body.names) {
      if (called.has(name)) for (const callee of graph.definitionsFor(body, name) ?? []) add(bodies.get(callee), body);
    }
  }
  for (const { file, macro, target, candidates } of loads) {
    const paths = target ? [target] : candidates.slice(0, MAX_CANDIDATES);
    for (const path of paths) add(bodies.get(path), bodies.get(macro ?? file));
  }
  return callers;
}
