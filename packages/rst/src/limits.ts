/** Levels of nested blocks, and of nested substitutions. It bounds recursion here and in whatever walks the tree. */
export const MAX_DEPTH = 40;

export const MAX_DIAGNOSTICS = 200;

/** Files that one document may read. It bounds includes that multiply without forming a cycle. */
export const MAX_FILE_READS = 100;

/**
 * A few characters can ask for much output: substitutions repeat text, references repeat URLs, and tables fill short
 * rows with cells. Together they may produce this much, and `GROWTH_PER_CHARACTER` more for each character read.
 * A character of output costs 1, and a node `NODE_COST`.
 */
export const BASE_GROWTH = 1_000_000;
export const GROWTH_PER_CHARACTER = 8;
export const NODE_COST = 16;
