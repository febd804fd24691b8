import { type AddFields, addNow, once } from '#queries';
import { createCallGraph, indexCalls } from '../effects/call-graph.js';
import { addEffects } from '../effects/index.js';
import type { ConfiguredHardware } from '../hardware/types.js';
import type { ModelOptions } from '../model/options.js';
import type { SourceFile } from '../model/source-file.js';
import { graphAfterStartUp } from './call-graph-of.js';
import { toChainEdit, toChains } from './chains.js';
import { createConstantResolver } from './constants.js';
import { addMacro, collectNames } from './defined-names.js';
import { createLoadResolver } from './loads.js';
import { toProcessVariables, toPvUses } from './pvs.js';
import { followStartUp } from './start-up.js';
import type { Analysis } from './types.js';
import { indexUsers, indexUses } from './uses.js';
import { findWinners } from './winners.js';
import { allLoads, allPvs } from './wrappers.js';

/** Joins the facts of all files. It reads no text, and changes neither the files nor their facts. */
export function analyse(
  files: SourceFile[],
  options: ModelOptions,
  configured: ConfiguredHardware[] = [],
  addFields: AddFields = addNow,
): Analysis {
  const names = collectNames(files);
  const constants = createConstantResolver(files, names);
  const calls = indexCalls(files);
  const loads = once(() => {
    const resolveLoad = createLoadResolver(files, constants);
    return allLoads(files, createCallGraph(calls)).map(([{ path }, site]) => resolveLoad(path, site));
  });
  const loadsAtStartUp = options.entry.length > 0 ? loads() : [];
  const startUp = followStartUp(files, loadsAtStartUp, options.entry);

  const { diagnostics } = startUp;
  const ranks = new Map(startUp.loadOrder.map((path, index) => [path, index]));
  const chainEdits = files
    .toSorted((a, b) => (ranks.get(a.path) ?? ranks.size) - (ranks.get(b.path) ?? ranks.size))
    .flatMap(({ path, facts }) => facts.chainCalls.map((site) => toChainEdit(path, site, constants)));
  const chains = toChains(chainEdits, diagnostics);
  // A chain that a constant names has no object.
  for (const { name } of chains) {
    addMacro(names, name, { isFunction: false, isValue: false, takesWords: false, evaluates: 0, runs: 0 });
  }

  const winners = findWinners(files, startUp, loadsAtStartUp, chainEdits);
  const { entries, loadOrder } = startUp;
  const graph = graphAfterStartUp(calls, { winners, loadOrder, chainEdits });
  const pvs = once(() => allPvs(files, graph).flatMap(([{ path }, site]) => toPvUses(path, site, constants)));
  const effects = once(() => {
    const uses = indexUses(files, names, { chainEdits, pvs: pvs(), loads: loads() });
    return { uses, callFacts: addEffects(files, graph, constants, { uses, names, configured, loads: loads() }) };
  });
  return addFields(
    { ...indexUsers(files, names), chains, chainEdits, names, configured, entries, loadOrder, winners, diagnostics },
    {
      loads,
      pvs: () => toProcessVariables(pvs()),
      uses: () => effects().uses,
      callFacts: () => effects().callFacts,
      initialValues: () => new Map(files.flatMap(({ facts }) => [...facts.initialValues])),
    },
  );
}
