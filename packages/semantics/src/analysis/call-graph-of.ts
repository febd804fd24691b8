import { createMemo } from '#queries';
import { type CallGraph, type CallIndex, createCallGraph, indexCalls } from '../effects/call-graph.js';
import type { Project } from '../model/project.js';
import type { Analysis } from './types.js';

export function graphAfterStartUp(
  calls: CallIndex,
  { winners, loadOrder, chainEdits }: Pick<Analysis, 'winners' | 'loadOrder' | 'chainEdits'>,
): CallGraph {
  const idle = new Set(chainEdits.filter(({ action }) => action !== 'add').map(({ object }) => object));
  return createCallGraph(calls, { winners, loadOrder, idle });
}

const graphs = createMemo<Analysis, CallGraph>();

/** An analysis is plain data and keeps no graph, so this makes one when it is first asked for. */
export function callGraphOf({ files, analysis }: Project): CallGraph {
  return graphs(analysis, '', () => graphAfterStartUp(indexCalls(files), analysis));
}
