import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { SpecDeclaration } from '#semantics';
import { visitBlocks } from './walk.js';

/** The ids of the headings and targets. */
export function idsIn(tree: Root): Set<string> {
  const ids = new Set<string>();
  visit(tree, (node) => {
    if (node.type === 'anchor') ids.add(node.id);
    else if (node.type === 'heading' && node.data?.id) ids.add(node.data.id);
  });
  return ids;
}

export function declarationsIn(tree: Root): SpecDeclaration[] {
  const declarations: SpecDeclaration[] = [];
  visitBlocks(tree, 'specDeclaration', (node) => declarations.push(node));
  return declarations;
}

/** Adds `-2`, `-3` and so on to a declaration's anchor where an earlier one has it, or it is among the `reserved`. */
export function numberAnchors(tree: Root, reserved?: (tree: Root) => Set<string>): void {
  const declarations = declarationsIn(tree);
  if (declarations.length === 0) return;
  const taken = new Set(reserved?.(tree));
  const counts = new Map<string, number>();
  for (const node of declarations) {
    const wanted = node.anchor;
    let count = counts.get(wanted) ?? 1;
    while (taken.has(node.anchor)) node.anchor = `${wanted}-${++count}`;
    counts.set(wanted, count);
    taken.add(node.anchor);
  }
}
