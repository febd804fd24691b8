import type { AddFields } from '#queries';
import type { FileBudget } from '../file-budget.js';
import { readChainCalls } from './chain-calls.js';
import type { FileCode } from './code/file-code.js';
import { readComputed } from './computed.js';
import { readActions } from './effects/index.js';
import { readAssignedNames, readGlobalValues } from './global-values.js';
import { readHighlights } from './highlights.js';
import { readIgnoreComments } from './ignore-comments.js';
import { readInitialValues } from './initial-values.js';
import { readLoads } from './loads.js';
import { readNameUses } from './name-uses.js';
import { readNested } from './nested.js';
import { readOutlines } from './outlines.js';
import { readPvs } from './pvs.js';
import { readShapes } from './shapes.js';
import { readConditionalMacros, readRemovals } from './start-up-changes.js';

/** What one file tells without the others. A fact is plain data, and holds no node of the syntax tree. */
export type FileFacts = ReturnType<typeof readFacts>;

/** Each row is one fact. Those that work out texts share a budget, so the most wanted come first. */
export function readFacts(code: FileCode, budget: FileBudget, addFields: AddFields) {
  // These may report that the budget is spent, and so cannot wait.
  const budgeted = { chainCalls: readChainCalls(code, budget), initialValues: readInitialValues(code, budget) };
  return addFields(budgeted, {
    loads: () => readLoads(code),
    pvs: () => readPvs(code),
    values: () => readGlobalValues(code),
    actions: () => readActions(code),
    assignedNames: () => readAssignedNames(code),
    names: () => readNameUses(code),
    outlines: () => readOutlines(code),
    nested: () => readNested(code),
    shapes: () => readShapes(code),
    computed: () => readComputed(code),
    conditional: () => readConditionalMacros(code),
    removals: () => readRemovals(code),
    ignoreComments: () => readIgnoreComments(code.parsed),
    highlights: () => readHighlights(code.parsed),
  });
}
