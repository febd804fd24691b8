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
/**
 * Each row is one fact, which is read when it is first asked for. It holds no node of the syntax tree. For the cache,
 * `objectDepth` says how deep it refers to the file's objects: 1 for the keys of a map, 2 for `list[0].macro`.
 */
export const FACT_READERS = {
  loads: { read: readLoads, objectDepth: 2 },
  pvs: { read: readPvs, objectDepth: 2 },
  values: { read: readGlobalValues, objectDepth: 0 },
  actions: { read: readActions, objectDepth: 1 },
  localsAtCalls: { read: readLocalsAtCalls, objectDepth: 0 },
  assignedNames: { read: readAssignedNames, objectDepth: 0 },
  names: { read: readNameUses, objectDepth: 2 },
  outlines: { read: readOutlines, objectDepth: 1 },
  nested: { read: readNested, objectDepth: 2 },
  shapes: { read: readShapes, objectDepth: 1 },
  computed: { read: readComputed, objectDepth: 2 },
  conditional: { read: readConditionalMacros, objectDepth: 1 },
  removals: { read: readRemovals, objectDepth: 0 },
  ignoreComments: { read: ({ parsed }: FileCode) => readIgnoreComments(parsed), objectDepth: 0 },
  highlights: { read: ({ parsed }: FileCode) => readHighlights(parsed), objectDepth: 0 },
};

/** What one file says without the others, as plain data. The last two may report that a value is repeated too often. */
export type FileFacts = { [Name in keyof typeof FACT_READERS]: ReturnType<(typeof FACT_READERS)[Name]['read']> } & {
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
