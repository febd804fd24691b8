import type { Nodes } from 'mdast';
import { parseRst, type RstOptions } from '#rst';

/** A tree on one line, such as `paragraph("a ", emphasis("b"))`, which is easier to compare than its JSON. */
export function outline(node: Nodes): string {
  if (node.type === 'text') return JSON.stringify(node.value);
  const content = 'children' in node ? node.children.map(outline) : 'value' in node ? [JSON.stringify(node.value)] : [];
  if (node.type === 'root') return content.join(' ');
  const detail = detailOf(node);
  return node.type + (detail ? `[${detail}]` : '') + (content.length > 0 ? `(${content.join(', ')})` : '');
}

function detailOf(node: Nodes): string | number | null | undefined {
  if ('kind' in node) return node.kind;
  if ('url' in node) return node.url;
  if ('label' in node) return node.label;
  if (node.type === 'heading') return node.depth;
  if (node.type === 'anchor') return node.id;
  if (node.type === 'code') return node.lang;
  if (node.type === 'tableCell' && node.data) return `${node.data.colSpan ?? 1}x${node.data.rowSpan ?? 1}`;
  return node.type === 'table' ? node.data?.headerRows : undefined;
}

/** The outline of a text, followed by `!id@line` for each diagnostic, so that no test overlooks a warning. */
export function read(text: string, options?: RstOptions): string {
  const { tree, diagnostics } = parseRst(text, options);
  return [outline(tree), ...diagnostics.map(({ id, line }) => `!${id}@${line}`)].join(' ').trim();
}

/** Every node of a tree, in order. */
export function nodesOf(root: Nodes): Nodes[] {
  const nodes: Nodes[] = [];
  const visit = (node: Nodes): void => {
    nodes.push(node);
    if ('children' in node) node.children.forEach(visit);
  };
  visit(root);
  return nodes;
}
