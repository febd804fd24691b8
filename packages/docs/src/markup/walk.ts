import type { Nodes, Parents, RootContent } from 'mdast';
import { CONTINUE, SKIP, visit } from 'unist-util-visit';
import { getOrAdd } from '#queries';

type Replacer = (node: RootContent, parent: Parents) => RootContent[] | undefined;

/** Skips the inside of paragraphs. They hold nearly all nodes, and a few full walks would cost more than parsing. */
const skipInline = ({ type }: Nodes): typeof SKIP | typeof CONTINUE => (type === 'paragraph' ? SKIP : CONTINUE);

/** Visits the blocks of one type, in reading order, without looking inside paragraphs. */
export function visitBlocks<Type extends Nodes['type']>(
  tree: Nodes,
  type: Type,
  visitor: (node: Extract<Nodes, { type: Type }>) => void,
): void {
  const isWanted = (node: Nodes): node is Extract<Nodes, { type: Type }> => node.type === type;
  visit(tree, (node) => {
    if (isWanted(node)) visitor(node);
    return skipInline(node);
  });
}

/**
 * Puts what `replace` returns in each node's place, children first. It must return nodes that may stand there.
 * Each list of children is rebuilt once, since a splice for every node would take quadratic time.
 */
export function replaceNodes(tree: Parents, replace: Replacer, { blocksOnly = false } = {}): void {
  const replacements = new Map<Nodes, Map<number, RootContent[]>>();
  visit(tree, {
    enter: (node: Nodes) => (blocksOnly ? skipInline(node) : CONTINUE),
    exit(node: Nodes, index, parent) {
      const own = replacements.get(node);
      if (own && 'children' in node) {
        const holder: { children: RootContent[] } = node;
        holder.children = holder.children.flatMap((child, at) => own.get(at) ?? child);
        replacements.delete(node);
      }
      if (node.type === 'root' || index === undefined || !parent) return;
      const nodes = replace(node, parent);
      if (nodes) getOrAdd(replacements, parent, () => new Map<number, RootContent[]>()).set(index, nodes);
    },
  });
}
