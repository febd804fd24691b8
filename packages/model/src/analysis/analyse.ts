import type { ModelOptions } from '../options.js';
import type { SourceFile } from '../types.js';
import { toChainEdit, toChains } from './chains.js';
import { createLoadResolver } from './loads.js';
import { addMacro, collectNames } from './names.js';
import { toProcessVariables, toPvUse } from './pvs.js';
import { followStartUp } from './start-up.js';
import type { Analysis } from './types.js';
import { findInitialValues, indexUses } from './uses.js';
import { createFiller } from './values.js';
import { findWinners } from './winners.js';

/** Joins the facts of all files. It reads no text, and changes neither the files nor their facts. */
export function analyse(files: SourceFile[], options: ModelOptions): Analysis {
  const names = collectNames(files);
  const fill = createFiller(files, names);
  const resolveLoad = createLoadResolver(files, fill);
  const loads = files.flatMap(({ path, facts }) => facts.loads.map((site) => resolveLoad(path, site)));
  const pvs = files.flatMap(({ path, facts }) => facts.pvs.map((site) => toPvUse(path, site, fill)));
  const startUp = followStartUp(files, loads, options.entry);

  const ranks = new Map(startUp.loadOrder.map((path, index) => [path, index]));
  const chainEdits = files
    .toSorted((a, b) => (ranks.get(a.path) ?? ranks.size) - (ranks.get(b.path) ?? ranks.size))
    .flatMap(({ path, facts }) => facts.chainCalls.map((site) => toChainEdit(path, site, fill)));
  const chains = toChains(chainEdits);
  // A chain that a constant names has no object.
  for (const { name } of chains) {
    addMacro(names, name, { isFunction: false, isValue: false, takesWords: false, evaluates: 0, runs: 0 });
  }

  return {
    ...indexUses(files, names, { chainEdits, pvs, loads }),
    initialValues: findInitialValues(files),
    chains,
    pvs: toProcessVariables(pvs),
    loads,
    chainEdits,
    names,
    entries: startUp.entries,
    loadOrder: startUp.loadOrder,
    winners: findWinners(files, startUp, loads, chainEdits),
    diagnostics: startUp.diagnostics,
  };
}
