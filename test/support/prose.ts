import type { Nodes } from 'mdast';
import { type ReadContext, readRstComment } from '#docs';
import { parseMacroFile } from '#parser';
import { createFileBudget, DEFAULT_OPTIONS, type Diagnostic, type Doc } from '#semantics';

function detailOf(node: Nodes): string | number | null | undefined {
  if (node.type === 'docSection') return node.label + (node.folded ? ' folded' : '');
  if (node.type === 'code') return [node.lang, node.data?.role].filter(Boolean).join(' ');
  if (node.type === 'specReference') return `${node.kind} ${node.target}${node.optional ? '?' : ''}`;
  if (node.type === 'specDeclaration') return `${node.kind} ${node.signature} #${node.anchor}`;
  if (node.type === 'specEmbed') return `${node.kind} ${node.target}`;
  if (node.type === 'link' || node.type === 'image') return node.data?.asset ? `asset ${node.data.asset}` : node.url;
  if (node.type === 'heading') return `${node.depth} #${node.data?.id}`;
  return node.type === 'anchor' ? node.id : undefined;
}

/** A tree on one line, with the details that the SPEC conventions add. */
export function sketch(node: Nodes): string {
  if (node.type === 'text') return node.value;
  const parts = 'children' in node ? node.children.map(sketch) : 'value' in node ? [node.value] : [];
  if (node.type === 'root') return parts.join(' ');
  if (node.type === 'tableCell') return parts.join('');
  if (node.type === 'tableRow') return `<${parts.join('|')}>`;
  const detail = detailOf(node);
  return `${node.type === 'paragraph' ? 'p' : node.type}${detail ? `[${detail}]` : ''}(${parts.join('')})`;
}

/** A context in a folder that holds no other file. */
export function emptyContext(path: string): { context: ReadContext; diagnostics: Omit<Diagnostic, 'file'>[] } {
  const diagnostics: Omit<Diagnostic, 'file'>[] = [];
  const refuse = (): { problem: string } => ({ problem: 'There is no such file.' });
  const report: ReadContext['report'] = (diagnostic) => diagnostics.push(diagnostic);
  const budget = createFileBudget(0, report);
  return {
    diagnostics,
    context: { ...budget, path, options: DEFAULT_OPTIONS, report, locate: refuse, readText: refuse },
  };
}

/** Reads all the comments of a macro file as one doc. `shown` ends in `!id@line:column` for each diagnostic. */
export function readComments(source: string): Doc & { shown: string } {
  const { context, diagnostics } = emptyContext('a.mac');
  const doc = readRstComment(parseMacroFile(source).comments, context);
  const faults = diagnostics.map(({ id, line, column }) => `!${id}@${line}:${column}`);
  return { ...doc, shown: [sketch(doc.tree), ...faults].join(' ') };
}

export function readDocstring(text: string): Doc & { shown: string } {
  return readComments(`"""\n${text}\n"""`);
}
