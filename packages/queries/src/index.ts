export { addTo, closure, compareNames, compareText, getOrAdd, groupBy } from './collections.js';
export type { Database, Validator } from './database.js';
export { createDatabase, forgetResults, track } from './database.js';
export { isSame } from './equality.js';
export type { Getters } from './lazy.js';
export { addLazyFields, once } from './lazy.js';
export type { Query } from './query.js';
export { incrementalQuery, memoize, query, recursiveQuery } from './query.js';
