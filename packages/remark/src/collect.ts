import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { placeOf, toDeclaration } from '#docs';
import type { Declaration, Embed, Reference, SpecDeclaration } from '#semantics';

export interface Place {
  line: number;
  column: number;
}

/** What a page's directives ask for, in reading order. */
export interface PageContents {
  /** `body` is the description, as Markdown. */
  declarations: (Declaration & { body: string })[];
  references: (Reference & Place)[];
  embeds: (Embed & Place)[];
}

function bodyOf({ children, position }: SpecDeclaration, text: string): string {
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end];
  if (start?.offset === undefined) return '';
  // In a list or a quote, each line begins with the margin that the directive stands behind.
  const margin = new RegExp(`^[ \\t>]{0,${(position?.start.column ?? 1) - 1}}`);
  const [first, ...others] = text.slice(start.offset, end?.offset).split(/\r\n?|\n/);
  return [first, ...others.map((line) => line.replace(margin, ''))].join('\n');
}

/** Takes a tree that `readDirectives` has been through. */
export function collect(tree: Root, text: string, source: string): PageContents {
  const contents: PageContents = { declarations: [], references: [], embeds: [] };
  visit(tree, (node) => {
    if (node.type === 'specDeclaration') {
      contents.declarations.push({ ...toDeclaration(node, source), body: bodyOf(node, text) });
    } else if (node.type === 'specReference' || node.type === 'specEmbed') {
      const common = { target: node.target, ...(node.file ? { file: node.file } : {}), ...placeOf(node) };
      if (node.type === 'specEmbed') contents.embeds.push({ kind: node.kind, ...common });
      else contents.references.push({ kind: node.kind, ...common });
    }
  });
  return contents;
}
