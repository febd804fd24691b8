import type { Heading, Root, RootContent } from 'mdast';
import { posix } from 'pathe';
import { visit } from 'unist-util-visit';
import type { ProsePage } from '#semantics';
import { pageSummary, plainText } from './summary.js';
import { replaceNodes, visitBlocks } from './walk.js';

export type PageContent = Pick<ProsePage, 'title' | 'summary' | 'tree' | 'labels'>;

const DEPTHS = [2, 3, 4, 5, 6] as const;

/** An embed brings headings of its own, so it moves to just after the top-level block that held it. */
function hoistEmbeds(tree: Root): void {
  tree.children = tree.children.flatMap((block): RootContent[] => {
    if (!('children' in block)) return [block];
    const embeds: RootContent[] = [];
    replaceNodes(
      block,
      (node) => {
        if (node.type !== 'specEmbed') return undefined;
        embeds.push(node);
        return [];
      },
      { blocksOnly: true },
    );
    const isEmptied = embeds.length > 0 && block.type !== 'specDeclaration' && block.children.length === 0;
    return isEmptied ? embeds : [block, ...embeds];
  });
}

function labelsOf(tree: Root, title: Heading | undefined): ProsePage['labels'] {
  const labels: ProsePage['labels'] = [];
  let waiting: ProsePage['labels'] = [];
  visit(tree, (node) => {
    if (node.type === 'anchor') {
      const label = { name: node.name, anchor: node.id, title: null };
      if (node.name) labels.push(label);
      waiting.push(label);
      return;
    }
    for (const label of node.type === 'heading' ? waiting : []) {
      label.title = plainText(node);
      if (node === title) label.anchor = '';
    }
    waiting = [];
  });
  return labels;
}

/** Headings begin at depth 2, and skip no level. */
function levelHeadings(tree: Root): void {
  const open: number[] = [];
  visitBlocks(tree, 'heading', (node) => {
    while ((open.at(-1) ?? 0) >= node.depth) open.pop();
    const depth = DEPTHS[open.length] ?? 6;
    open.push(node.depth);
    node.depth = depth;
  });
}

function titleFromPath(path: string): string {
  const { name, dir } = posix.parse(path);
  return (/^(?:readme|index)$/i.test(name) && posix.basename(dir)) || name;
}

/** Takes the title out of a page's tree. `given` is a title from its front matter. */
export function toPageContent(tree: Root, path: string, given?: string): PageContent {
  hoistEmbeds(tree);
  const first = tree.children.find((node) => node.type === 'heading');
  const words = first ? plainText(first) : '';
  const leads = first?.depth === 1 || (first === tree.children[0] && !given);
  const heading = leads && words && (!given || given === words) ? first : undefined;
  const labels = labelsOf(tree, heading);
  tree.children = tree.children.flatMap((node): RootContent[] => {
    if (node !== heading) return [node];
    const id = heading.data?.id;
    return id && isLinked(tree, id) ? [{ type: 'anchor', id, name: '', position: node.position }] : [];
  });
  levelHeadings(tree);
  return { title: given || (heading ? words : titleFromPath(path)), summary: pageSummary(tree), tree, labels };
}

function isLinked(tree: Root, id: string): boolean {
  let found = false;
  visit(tree, 'link', ({ url }) => {
    found ||= url === `#${id}`;
  });
  return found;
}
