// Remembers the result of each query together with what it read, and recomputes it only if one of those has changed.
import { getOrAdd } from './collections.js';
import { isSame } from './equality.js';

const STORE = Symbol('store');

/** One state of the inputs. It never changes: an edit makes a new database. */
export interface Database {
  readonly [STORE]: Store;
}

export interface QueryDefinition {
  compute(database: Database, key: unknown, previous: unknown): unknown;
  isSame(a: unknown, b: unknown): boolean;
  /** An input depends on no query, and is read again in every revision. */
  isInput: boolean;
}

/** The result of one query for one key. */
interface Cell {
  query: QueryDefinition;
  key: unknown;
  value: unknown;
  /** In the order of reading, since an earlier answer decides which later ones are needed. Null before the first run. */
  reads: Cell[] | null;
  changedIn: number;
  verifiedIn: number;
  isRunning: boolean;
  /** The number of the last run that read it. It keeps most duplicates out of `reads`. */
  lastReader: number;
}

type Cells = Map<QueryDefinition, Map<unknown, Cell>>;

interface Store {
  database: Database;
  cells: Cells;
  revision: number;
  /** The computation that is running, if any. */
  run: { id: number; reads: Cell[] } | null;
}

/** A result that nothing has asked for in this many revisions is dropped. It may hold an old version of a file. */
const MAX_AGE = 32;

let runs = 0;

function record<Value>(store: Store, compute: () => Value): { value: Value; reads: Cell[] } {
  const outer = store.run;
  const reads: Cell[] = [];
  store.run = { id: ++runs, reads };
  try {
    return { value: compute(), reads };
  } finally {
    store.run = outer;
  }
}

function hasChangedSince(store: Store, reads: Cell[], revision: number): boolean {
  return reads.some((cell) => refresh(store, cell).changedIn > revision);
}

/** Brings a cell up to date. If the new value equals the old one, the old one stays, and its readers stay valid. */
function refresh(store: Store, cell: Cell): Cell {
  if (cell.verifiedIn === store.revision) return cell;
  if (cell.isRunning) throw new Error('A query depends on itself. Define it with recursiveQuery.');
  cell.isRunning = true;
  try {
    const { query, key, value: previous, reads } = cell;
    if (!reads || query.isInput || hasChangedSince(store, reads, cell.verifiedIn)) {
      const result = record(store, () => query.compute(store.database, key, previous));
      if (!reads || !query.isSame(previous, result.value)) {
        cell.value = result.value;
        cell.changedIn = store.revision;
      }
      // A copy has no spare capacity, which would be most of a cell's size.
      cell.reads = result.reads.slice();
    }
    cell.verifiedIn = store.revision;
    return cell;
  } finally {
    cell.isRunning = false;
  }
}

export function ask(database: Database, query: QueryDefinition, key: unknown): unknown {
  const store = database[STORE];
  const byKey = getOrAdd(store.cells, query, () => new Map<unknown, Cell>());
  let cell = byKey.get(key);
  if (!cell) {
    cell = { query, key, value: undefined, reads: null, changedIn: 0, verifiedIn: 0, isRunning: false, lastReader: 0 };
    byKey.set(key, cell);
  }
  refresh(store, cell);
  if (store.run && cell.lastReader !== store.run.id) {
    cell.lastReader = store.run.id;
    store.run.reads.push(cell);
  }
  return cell.value;
}

function dropUnused({ cells, revision }: Store): void {
  for (const byKey of cells.values()) {
    for (const [key, cell] of byKey) if (cell.verifiedIn < revision - MAX_AGE) byKey.delete(key);
  }
}

const INPUTS = Symbol('inputs');

const INPUT: QueryDefinition = {
  compute: (database, name) => (database as Database & { [INPUTS]: Record<string, unknown> })[INPUTS][String(name)],
  isSame,
  isInput: true,
};

/**
 * Makes a database with one field for each input. It takes over the results of `previous`. That one still gives its own
 * answers, but has to compute them again.
 */
export function createDatabase<Inputs extends object>(inputs: Inputs, previous?: Database): Inputs & Database {
  const old = previous?.[STORE];
  const database = { [INPUTS]: inputs } as unknown as Inputs & Database;
  const store: Store = { database, cells: old?.cells ?? new Map(), revision: (old?.revision ?? 0) + 1, run: null };
  Object.assign(database, { [STORE]: store });
  if (old) old.cells = new Map();
  if (store.revision % MAX_AGE === 0) dropUnused(store);
  for (const name of Object.keys(inputs)) {
    Object.defineProperty(database, name, { enumerable: true, get: () => ask(database, INPUT, name) });
  }
  return database;
}

/** Frees the memory of all results. They are computed again when they are asked for. No query may be running. */
export function forgetResults(database: Database): void {
  database[STORE].cells = new Map();
}

/** Tells whether all that a computation read is still the same in a later database. */
export type Validator = (database: Database) => boolean;

/** Runs a computation whose result is too large to keep, such as a page, and keeps only what it read. */
export function track<Value>(database: Database, compute: () => Value): { value: Value; isValid: Validator } {
  const store = database[STORE];
  const { value, reads } = record(store, compute);
  return { value, isValid: toValidator(store.cells, store.revision, [...new Set(reads)]) };
}

function toValidator(cells: Cells, revision: number, reads: Cell[]): Validator {
  const isKept = (cell: Cell): boolean => cells.get(cell.query)?.get(cell.key) === cell;
  return ({ [STORE]: store }) =>
    store.cells === cells && reads.every((cell) => isKept(cell) && refresh(store, cell).changedIn <= revision);
}
