import { indexFrom, type ParsedFile } from '#parser';

/** A `# specdoc-ignore RULE` comment. */
export interface IgnoreComment {
  line: number;
  /** Where `specdoc-ignore` begins. */
  column: number;
  /** The first word after it, and the following words that look like rule ids. The rest is free text. */
  words: { text: string; column: number }[];
  /** The lines that it silences. */
  from: number;
  to: number;
}

const MARKER = 'specdoc-ignore';
/** The marker may also follow another comment on its line, after a `#` of its own. */
const COMMENT = /#[ \t]*specdoc-ignore(?![\w-])/;
const FIRST_WORD = /[\s:,]*([^\s:,;.]+)/y;
const LATER_WORD = /[\s,]+(\w+(?:-\w+)+)/y;
const MAX_WORDS = 20;

function wordsFrom(comment: string, start: number): { text: string; index: number }[] {
  const words: { text: string; index: number }[] = [];
  for (let at = start, pattern = FIRST_WORD; ; pattern = LATER_WORD) {
    pattern.lastIndex = at;
    const text = pattern.exec(comment)?.[1];
    if (text === undefined || words.length === MAX_WORDS) return words;
    at = pattern.lastIndex;
    words.push({ text, index: at - text.length });
  }
}

/** The line of the first code after `offset`, or null at the end of the file. */
function nextCodeLine({ code: { tokens }, lines }: ParsedFile, offset: number): number | null {
  let index = indexFrom(tokens, offset);
  while (tokens[index]?.type === 'newline') index++;
  const token = tokens[index];
  return token ? lines.lineAt(token.start) : null;
}

/** Beside code, a comment covers its line. On a line of its own, it covers the lines through the next line of code. */
export function readIgnoreComments(parsed: ParsedFile): IgnoreComment[] {
  const { text } = parsed.code;
  const { starts } = parsed.lines;
  if (!text.includes(MARKER)) return [];
  const isContinued = (line: number): boolean => text[(starts[line] ?? 0) - 2] === '\\';
  // The last line that a comment has covered. Searches for the ends of a statement stop there, so that none is made twice.
  let reach = 0;
  return parsed.comments.flatMap(({ kind, start, end, line, column, ownLine }) => {
    const comment = text.slice(start, end);
    const match = kind === 'docstring' ? null : COMMENT.exec(comment);
    if (!match) return [];
    const after = match.index + match[0].length;
    const isAlone = ownLine && /^#*$/.test(comment.slice(0, match.index));
    if (isAlone && reach <= line) {
      reach = nextCodeLine(parsed, end) ?? starts.length;
      while (isContinued(reach)) reach++;
    }
    let from = line;
    while (!ownLine && from - 1 > reach && isContinued(from - 1)) from--;
    reach = Math.max(reach, line);
    const words = wordsFrom(comment, after).map((word) => ({ text: word.text, column: column + word.index }));
    return [{ line, column: column + after - MARKER.length, words, from, to: isAlone ? reach : line }];
  });
}
