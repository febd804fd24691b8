// The places beyond which effects cannot be followed.

import { BUILTINS } from '#language';
import { assignersIn } from '../analysis/assigners.js';
import type { DefinedNames } from '../analysis/defined-names.js';
import type { LoadEdge } from '../analysis/types.js';
import type { CallSite } from '../facts/effects/types.js';
import type { SourceFile } from '../model/source-file.js';
import type { CallGraph, Routine } from './call-graph.js';
import type { Unresolved } from './types.js';

/** Makes the test for a call that neither the tree nor SPEC defines. `mnemonics` are those that are known. */
export function createOutsideTest(
  files: SourceFile[],
  names: DefinedNames,
  mnemonics: Set<string>,
): (call: CallSite, file: string) => boolean {
  const everywhere = [BUILTINS, names.macros, names.globals, assignersIn(files), mnemonics];
  return ({ name }, file) => !everywhere.some((known) => known.has(name)) && !names.fileLocals.get(file)?.has(name);
}

export function findGaps(body: Routine, graph: CallGraph, outside: CallSite[], loads: LoadEdge[]): Unresolved[] {
  const gap = (cause: Unresolved['cause'], line: number, source: string): Unresolved => ({
    file: body.file.path,
    macro: body.macro,
    line,
    cause,
    source,
  });
  const ambiguous = body.calls.filter(({ name }) => graph.definitionsFor(body, name) === null);
  const unfollowed = loads.filter(({ target, candidates }) => target === null && candidates.length === 0);
  return [
    ...outside.map(({ line, name }) => gap('outside', line, name)),
    ...unfollowed.map(({ line, path, computed }) => gap(computed ? 'computed' : 'outside', line, path)),
    ...body.computed.map(({ line, source }) => gap('computed', line, source)),
    ...ambiguous.map(({ line, name }) => gap('limit', line, name)),
  ];
}
