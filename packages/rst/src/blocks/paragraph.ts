import { isEscaped } from '../inline/escapes.js';
import { type Line, sliceLine, trimBlankLines } from '../lines.js';
import type { Block } from '../nodes.js';
import { type BlockReader, type Cursor, preformatted } from './cursor.js';

const PUNCTUATION = /^[!-/:-@[-`{-~]/;

/** Reads a paragraph, and the literal block that a closing `::` announces. */
export function readParagraph(cursor: Cursor): Block[] {
  const lines = cursor.takeRun((line) => line.indent === 0);
  const next = cursor.peek();
  if (next?.text) {
    const message = 'This line is indented in the middle of a paragraph. Align it, or put a blank line before it.';
    cursor.warn('rst-unexpected-indent', next, message);
  }
  const last = lines.at(-1);
  if (!last?.text.endsWith('::') || isEscaped(last.text, last.text.length - 2)) return [cursor.paragraph(lines)];

  // "Text::" keeps one colon. "Text ::" and a lone "::" keep none.
  const keepsColon = /\S/.test(last.text.at(-3) ?? '');
  const prose = trimBlankLines(lines.with(-1, sliceLine(last, 0, last.text.length - (keepsColon ? 1 : 2))));
  const blocks: Block[] = prose.length > 0 ? [cursor.paragraph(prose)] : [];
  const literal = takeLiteralBlock(cursor);
  if (literal.length > 0) {
    blocks.push(preformatted(literal, cursor.doc.language));
    cursor.expectBlankLine('literal block');
  } else {
    const message = 'No indented block follows this "::". Indent the text below, or end with a single colon.';
    cursor.warn('rst-missing-literal-block', last, message);
  }
  return blocks;
}

/** A literal block is indented, or else every line of it starts with the same punctuation mark. */
function takeLiteralBlock(cursor: Cursor): Line[] {
  const indented = cursor.takeIndented();
  if (indented.length > 0) return indented;
  const mark = cursor.advanceTo((line) => PUNCTUATION.exec(line.text)?.[0]);
  return mark ? cursor.takeRun((line) => line.text.startsWith(mark)) : [];
}

export const readDoctest: BlockReader = (cursor, line) =>
  /^>>>(?: |$)/.test(line.text) ? [preformatted(cursor.takeRun(), 'python')] : undefined;
