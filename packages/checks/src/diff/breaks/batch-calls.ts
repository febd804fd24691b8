// The lines of batch files that are correct themselves, but always reach a broken line of a macro.
import { addTo } from '#queries';
import { type Caller, type CallSite, definitionsFor, type Project, type SpecObject } from '#semantics';
import type { BrokenLine } from './broken-line.js';

/** For each macro, the calls that can run no other definition. */
function findUnambiguousCalls(project: Project): Map<SpecObject, { caller: Caller; call: CallSite }[]> {
  const calls = new Map<SpecObject, { caller: Caller; call: CallSite }[]>();
  const callers = project.files.flatMap((file) =>
    [...file.facts.actions].map(([macro, actions]) => ({ file, macro, actions })),
  );
  for (const caller of callers) {
    for (const call of caller.actions.calls) {
      const [macro, other] = definitionsFor(project, caller, call.name) ?? [];
      if (macro && !other) addTo(calls, macro, { caller, call });
    }
  }
  return calls;
}

/** A call under an `if` or in a loop of a macro is not followed, since it may never run. */
export function* findBrokenBatchCalls(project: Project, broken: BrokenLine[]): Generator<BrokenLine> {
  const causes = new Map<SpecObject, BrokenLine['cause']>();
  for (const { file, macro, line, cause } of broken) {
    const onLine = (macro && file.facts.actions.get(macro)?.calls.filter((call) => call.line === line)) ?? [];
    if (macro && onLine.length > 0 && onLine.every(({ isConditional }) => !isConditional)) causes.set(macro, cause);
  }
  if (causes.size === 0) return;
  const calls = findUnambiguousCalls(project);
  for (const [callee, cause] of causes) {
    for (const { caller, call } of calls.get(callee) ?? []) {
      const { file, macro } = caller;
      if (!macro && file.kind === 'batch') yield { file, macro, line: call.line, cause, through: call.name };
      if (macro && !call.isConditional && !causes.has(macro)) causes.set(macro, cause);
    }
  }
}
