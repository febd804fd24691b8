import type { readChainCalls } from './chain-calls.js';
import type { FileCode } from './code/file-code.js';
import { readComputed } from './computed.js';
import { readActions } from './effects/index.js';
import { readAssignedNames, readGlobalValues } from './global-values.js';
import { readHighlights } from './highlights.js';
import { readIgnoreComments } from './ignore-comments.js';
import type { readInitialValues } from './initial-values.js';
import { readLoads } from './loads.js';
import { readLocalsAtCalls } from './locals-at-calls.js';
import { readNameUses } from './name-uses.js';
import { readNested } from './nested.js';
import { readOutlines } from './outlines.js';
import { readPvs } from './pvs.js';
import { readShapes } from './shapes.js';
import { readConditionalMacros, readRemovals } from './start-up-changes.js';
/** Each row is one fact, which is read when it is first asked for. It holds no node of the syntax tree. */
export const FACT_READERS = {
  loads: readLoads,
  pvs: readPvs,
  values: readGlobalValues,
  actions: readActions,
  localsAtCalls: readLocalsAtCalls,
  assignedNames: readAssignedNames,
  names: readNameUses,
  outlines: readOutlines,
  nested: readNested,
  shapes: readShapes,
  computed: readComputed,
  conditional: readConditionalMacros,
  removals: readRemovals,
  ignoreComments: ({ parsed }: FileCode) => readIgnoreComments(parsed),
  highlights: ({ parsed }: FileCode) => readHighlights(parsed),
};

/** What one file says without the others, as plain data. The last two may report that a value is repeated too often. */
export type FileFacts = { [Name in keyof typeof FACT_READERS]: ReturnType<(typeof FACT_READERS)[Name]> } & {
  chainCalls: ReturnType<typeof readChainCalls>;
  initialValues: ReturnType<typeof readInitialValues>;
};

/** The facts that a question about one file may need of all the others. */
export const TREE_FACTS = [
  'loads',
  'pvs',
  'values',
  'actions',
  'assignedNames',
  'names',
  'nested',
  'shapes',
  'conditional',
  'removals',
  'ignoreComments',
] as const satisfies (keyof FileFacts)[];
