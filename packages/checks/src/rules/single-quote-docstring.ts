import { indexLines } from '#parser';
import type { Point } from '#rst';
import { type SourceFile, unpackHighlights } from '#semantics';
import { defineRule } from './check.js';

/** Each `'''` that stands where a docstring would begin: at the start of a line, or of a macro's body. */
function* openingQuotes({ text, facts }: SourceFile): Generator<Point> {
  if (!text.includes("'''")) return;
  const { span } = indexLines(text);
  const comments = unpackHighlights(facts.highlights).flatMap(({ kind, start, end }) =>
    kind === 'comment' ? [span(start, end)] : [],
  );
  const inDocstring = new Set(
    comments.flatMap(({ line, endLine }) => Array.from({ length: endLine - line }, (_, index) => line + index + 1)),
  );
  let isOpen = false;
  for (const [index, line] of text.split('\n').entries()) {
    const [before = '', ...after] = line.split("'''");
    if (after.length === 0 || inDocstring.has(index + 1)) continue;
    const opens = !isOpen && /^$|^r?def\b[^'#]*'\{?$/.test(before.trim());
    if (opens) yield { line: index + 1, column: before.length + 1 };
    if ((opens || isOpen) && after.length % 2 === 1) isOpen = !isOpen;
  }
}

export const singleQuoteDocstring = defineRule({
  id: 'single-quote-docstring',
  level: 'off',
  group: 'Style guide',
  meaning: 'Three apostrophes are used as a docstring, which SPEC does not have.',
  *check({ files }) {
    const message = `SPEC has no ''' comments, and takes the first quote to begin or end a body. Write """ instead.`;
    for (const file of files) {
      for (const place of openingQuotes(file)) yield { file: file.path, ...place, message };
    }
  },
});
