import { groupBy } from '#queries';
import type { ConstantResolver } from '../analysis/constants.js';
import type { Analysis } from '../analysis/types.js';
import type { SourceFile } from '../model/source-file.js';
import type { CallFacts, CallGraph, Routine } from './call-graph.js';
import { findCallers } from './callers.js';
import { createOutsideTest, findGaps } from './gaps.js';
import { addRealMotors } from './macro-motors.js';
import { createMnemonicResolver } from './mnemonics.js';
import { findOwnEffects } from './own-effects.js';
import { createEffectResolver } from './resolve-effect.js';
import type { Unresolved } from './types.js';

/** Fills in `effects` and `outside` of all `uses`. */
export function addEffects(
  files: SourceFile[],
  graph: CallGraph,
  constants: ConstantResolver,
  { uses, names, configured, loads }: Pick<Analysis, 'uses' | 'names' | 'configured' | 'loads'>,
): CallFacts {
  const mnemonicsOf = createMnemonicResolver(files, names, constants, configured);
  const { effects, starters, cutShort } = findOwnEffects(
    graph,
    createEffectResolver(constants, mnemonicsOf, configured),
  );
  addRealMotors(effects, graph, configured);
  const named = [...effects.values()].flat().filter(({ kind }) => kind === 'motor' || kind === 'counter');
  const mnemonics = new Set([...configured.map(({ mnemonic }) => mnemonic), ...named.map(({ target }) => target)]);
  const isOutside = createOutsideTest(files, names, mnemonics);
  const loadsIn = groupBy(loads, ({ macro, file }) => macro ?? file);
  const gaps = new Map<Routine, Unresolved[]>();
  for (const body of graph.bodies()) {
    const { macro, file } = body;
    const outside = body.calls.filter((call) => isOutside(call, file.path));
    const own = uses.get(macro ?? file);
    if (own) {
      own.effects = effects.get(body) ?? [];
      own.outside = [...new Set(outside.map(({ name }) => name))].sort();
    }
    const found = findGaps(body, graph, outside, loadsIn.get(macro ?? file.path) ?? []);
    if (macro && cutShort.has(macro)) {
      found.push({ file: file.path, macro, line: macro.line, cause: 'limit', source: macro.name });
    }
    if (found.length > 0) gaps.set(body, found);
  }
  return { bodies: graph.bodies(), callers: findCallers(graph, { uses, loads }), starters, gaps };
}
