export { addTo, compareNames, compareText, getOrAdd, groupBy } from './collections.js';
export { type AddFields, addLazily, addNow, lazyCopy, once, type Reading } from './lazy.js';
export { createFileMemo, createMemo } from './memo.js';
