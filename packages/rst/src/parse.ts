import type { Root } from 'mdast';
import { preformatted } from './blocks/cursor.js';
import { parseBlocks } from './blocks/parse.js';
import type { RstDiagnostic } from './diagnostics.js';
import { Document } from './document.js';
import { dedentHanging, readLines, spanOf } from './lines.js';
import type { RstOptions } from './options.js';

export interface RstResult {
  tree: Root;
  /** In source order. */
  diagnostics: RstDiagnostic[];
}

/** Parses reStructuredText into mdast. It never throws: what cannot be read is kept as written, with a diagnostic. */
export function parseRst(text: string, options: RstOptions = {}): RstResult {
  const start = { line: options.start?.line ?? 1, column: options.start?.column ?? 1 };
  const doc = new Document(options);
  doc.countInput(text);
  const raw = readLines(text, start);
  const lines = options.docstring ? dedentHanging(raw) : raw;
  const tree: Root = { type: 'root', children: [], position: spanOf(lines) ?? { start, end: start } };
  try {
    tree.children = parseBlocks(doc, lines, true);
    doc.footnotes.assignLabels();
    doc.deferred.resolveIn(tree);
  } catch (error) {
    doc.diagnostics.crashed(start, 'this text', error);
    tree.children = [preformatted(lines)];
  }
  return { tree, diagnostics: doc.diagnostics.inSourceOrder() };
}
