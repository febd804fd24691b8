/** Both are far above real use: the largest known macro file is under 1 MB, the largest tree a few hundred files. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_FILES = 10_000;

/** A file with more faults than this has one cause for them all. */
export const MAX_DIAGNOSTICS_PER_FILE = 100;
