/** Both are far above real use: the largest known macro file is under 1 MB, the largest tree a few hundred files. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_FILES = 10_000;

/** In a source listing each line costs some fifty bytes, however short it is. */
export const MAX_FILE_LINES = 500_000;

/** If a file has more problems than this, they probably all have one cause. */
export const MAX_DIAGNOSTICS_PER_FILE = 100;

/** The comments of one file that are read as documentation. */
export const MAX_COMMENTS_LENGTH = 1024 * 1024;
export const MAX_COMMENT_LINES = 100_000;

/** The reST of one file, with what it includes. Its tree takes some hundred times the memory of its text. */
export const MAX_RST_LENGTH = 512 * 1024;
export const MAX_RST_LINES = 50_000;

/** The Markdown parser's time is the square of the marks in a block, and of the lines in a list. */
export const MAX_MARKDOWN_LENGTH = 256 * 1024;
export const MAX_MARKDOWN_LINES = 10_000;
export const MAX_MARKDOWN_MARKS = 4000;

/** A `---` that is not closed within this many characters is a rule, and opens no front matter. */
export const MAX_FRONT_MATTER_LENGTH = 32 * 1024;

/** Names that share a comment or a value each repeat it. A file may repeat this many characters, beyond its length. */
export const MAX_REPEATED_LENGTH = 1024 * 1024;
