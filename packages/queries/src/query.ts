// The ways to define a query. A query reads only its database, other queries and its key, and changes none of them.
// Its result must not hold the database, because later databases inherit the result.
import { getOrAdd } from './collections.js';
import { ask, type Database, type QueryDefinition } from './database.js';
import { isSame } from './equality.js';

/** Keys are compared by identity: use a string, or an object that an input or another query returns. */
export type Query<Db, Key, Value> = (database: Db, key: Key) => Value;

function define<Db extends Database, Key, Value>(
  compute: (database: Db, key: Key, previous: Value | undefined) => Value,
  compare: QueryDefinition['isSame'],
): Query<Db, Key, Value> {
  const definition = { compute, isSame: compare, isInput: false } as QueryDefinition;
  return (database, key) => ask(database, definition, key) as Value;
}

export function query<Db extends Database, Value, Key = void>(
  compute: (database: Db, key: Key) => Value,
): Query<Db, Key, Value> {
  return define((database: Db, key: Key) => compute(database, key), isSame);
}

/** A query with a large result, which it builds from its previous one. Results are not compared. */
export function incrementalQuery<Db extends Database, Value>(
  update: (database: Db, previous: Value | undefined) => Value,
): Query<Db, void, Value> {
  return define<Db, void, Value>((database, _, previous) => update(database, previous), Object.is);
}

/**
 * A query that may ask itself, also in a cycle. It recurses at most `depth` levels, and below that the answer is
 * `atLimit`. Each level remembers its own results, so an answer does not depend on where the asking began.
 */
export function recursiveQuery<Db extends Database, Key, Value>(
  depth: number,
  atLimit: Value,
  compute: (database: Db, key: Key, recurse: Query<Db, Key, Value>) => Value,
): Query<Db, Key, Value> {
  if (depth === 0) return () => atLimit;
  const recurse = recursiveQuery(depth - 1, atLimit, compute);
  return query((database: Db, key: Key) => compute(database, key, recurse));
}

/** Remembers a function of one object that never changes, for as long as that object lives. It must ask no query. */
export function memoize<Key extends object, Value extends object | string>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => getOrAdd(values, key, () => compute(key));
}
