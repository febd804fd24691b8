// What a listing needs of a file's tokens, kept so that the file is not split into tokens again.
import { type ParsedFile, parseMacroFile, type Range, type TokenType } from '#parser';

const KINDS = ['comment', 'string', 'number', 'keyword', 'argument'] as const;

export interface Highlight extends Range {
  kind: (typeof KINDS)[number];
}

const KIND_OF: Partial<Record<TokenType, Highlight['kind']>> = {
  string: 'string',
  open: 'string',
  close: 'string',
  number: 'number',
  keyword: 'keyword',
  argument: 'argument',
};

/** The coloured ranges, as three numbers each: start, end and kind. */
export function readHighlights({ code, comments }: ParsedFile): Uint32Array {
  const numbers = comments.flatMap(({ start, end }) => [start, end, KINDS.indexOf('comment')]);
  for (const { type, start, end } of code.tokens) {
    const kind = KIND_OF[type];
    if (kind && start < end) numbers.push(start, end, KINDS.indexOf(kind));
  }
  return Uint32Array.from(numbers);
}

/** In the order of the text. */
export function unpackHighlights(packed: Uint32Array): Highlight[] {
  return Array.from({ length: packed.length / 3 }, (_, index) => {
    const [start = 0, end = 0, kind = 0] = packed.subarray(3 * index);
    return { start, end, kind: KINDS[kind] ?? 'comment' };
  }).sort((a, b) => a.start - b.start);
}

/** Highlights code that is not a file, such as an example in a doc comment. */
export function highlightSnippet(text: string): Highlight[] {
  return unpackHighlights(readHighlights(parseMacroFile(text)));
}
