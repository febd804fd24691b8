import type { Code, Heading, Nodes, Root, RootContent } from 'mdast';
import { CONTINUE, SKIP, visit } from 'unist-util-visit';
import type { SpecDeclaration, SpecEmbed, SpecReference } from '#semantics';

/** Makes the nodes that stand for ours in one page. `depth` is that of the first heading. */
export interface Output {
  reference(node: SpecReference, isInHeading: boolean): RootContent[];
  declaration(node: SpecDeclaration, depth: Heading['depth']): RootContent[];
  embed(node: SpecEmbed, depth: Heading['depth']): RootContent[];
  /** For a block of SPEC code. Undefined leaves it as it is. */
  snippet?(node: Code): RootContent[] | undefined;
  /** What goes at the end of the page. */
  trailer?(): RootContent[];
}

const DEPTHS = [2, 2, 3, 4, 5, 6, 6] as const;

/** Replaces the model's nodes, and so leaves nothing for a second run to do. */
export function applyOutput(tree: Root, output: Output): void {
  let section = 1;
  let isInHeading = false;
  function outputFor(node: Nodes): RootContent[] | undefined {
    switch (node.type) {
      case 'specReference':
        return output.reference(node, isInHeading);
      case 'specDeclaration':
        // Tables of contents stop at the third level.
        return output.declaration(node, section > 1 ? 3 : 2);
      case 'specEmbed':
        return output.embed(node, DEPTHS[section] ?? 6);
      case 'code':
        return node.lang?.toLowerCase() === 'spec' ? output.snippet?.(node) : undefined;
      default:
        return undefined;
    }
  }
  visit(tree, {
    enter(node, index, parent) {
      if (node.type === 'heading') isInHeading = true;
      // The headings that we make have no position, and open no section.
      if (node.type === 'heading' && node.position) section = node.depth;
      const nodes = outputFor(node);
      if (!nodes || !parent || index === undefined) return CONTINUE;
      const holder: { children: RootContent[] } = parent;
      if (nodes.length === 1 && nodes[0]) holder.children[index] = nodes[0];
      else holder.children = holder.children.slice(0, index).concat(nodes, holder.children.slice(index + 1));
      // The new nodes are visited next, since a declaration's description holds nodes of ours.
      return [SKIP, index];
    },
    exit(node) {
      if (node.type === 'heading') isInHeading = false;
    },
  });
  tree.children = tree.children.concat(output.trailer?.() ?? []);
}

/** A name is code. An author's own words are text, with code where they stand in backticks. */
export function labelOf({ value, titled }: SpecReference): { type: 'text' | 'inlineCode'; value: string }[] {
  if (!titled) return [{ type: 'inlineCode', value }];
  return value
    .split(/`([^`]+)`/)
    .flatMap((part, index) => (part ? [{ type: index % 2 === 0 ? 'text' : 'inlineCode', value: part } as const] : []));
}
