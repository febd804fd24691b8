import type { Root } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Contents, Declaration, GroupHeading, SpecDeclaration, SpecObject } from '#semantics';
import { collapse } from './markup/white-space.js';

/** The prefix of the ids inside a doc, which makes them unique on its file's page. */
export function idPrefix(owner: SpecObject | null): string {
  return owner ? `${owner.anchor}--` : 'file-doc-';
}

/** The same for the doc of a heading over a group of macros. */
export function headingIdPrefix({ line }: GroupHeading): string {
  return `heading-${line}-`;
}

export interface OwnedTree {
  tree: Root;
  owner: SpecObject | null;
  idPrefix: string;
}

/** `prefix` is what the ids of the node's doc begin with on its page. */
export function toDeclaration(node: SpecDeclaration, source: string, prefix = ''): Declaration {
  const first = node.children.find(({ type }) => type === 'paragraph');
  const summary = first ? collapse(textOf(first)) : '';
  const { kind, name, signature } = node;
  return { kind, name, signature, summary, source, anchor: prefix + node.anchor, line: node.position?.start.line ?? 1 };
}

export function collectContents(path: string, trees: OwnedTree[]): Contents {
  const contents: Contents = {
    references: [],
    declarations: [],
    embeds: [],
    pageLists: [],
    assets: [],
    hasMath: false,
    hasArgumentTable: false,
  };
  for (const { tree, owner, idPrefix: prefix } of trees) {
    visit(tree, (node) => {
      if (node.type === 'specReference') contents.references.push({ node, owner });
      else if (node.type === 'specDeclaration') contents.declarations.push(toDeclaration(node, path, prefix));
      else if (node.type === 'specEmbed') contents.embeds.push(node);
      else if (node.type === 'pageList') contents.pageLists.push(node);
      else if (node.type === 'math' || node.type === 'inlineMath') contents.hasMath = true;
      else if (node.type === 'table' && node.data?.arguments) contents.hasArgumentTable = true;
      else if ((node.type === 'image' || node.type === 'link') && node.data?.asset)
        contents.assets.push(node.data.asset);
    });
  }
  return contents;
}
