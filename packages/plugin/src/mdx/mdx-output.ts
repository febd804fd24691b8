import type { ElementContent } from 'hast';
import type { RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { labelOf, type Output } from '#remark';
import type { Reference, SpecReference } from '#semantics';
import { toImportPath } from './link-request.js';
import { attribute, defaultImport, itemAttribute } from './mdx-nodes.js';

const HREFS = '__specHrefs';
const LISTINGS = '__specListings';
/** Line numbers and marked lines are features of the site's own code block. */
const WANTS_CODE_BLOCK = /\bshowLineNumbers\b|\{[\d, -]+\}/;

/**
 * The contents of a page would show a component in a heading as a tag. So they see only the label, and the component
 * comes in when the heading becomes HTML.
 */
function inHeading(node: SpecReference, name: string, attributes: MdxJsxAttribute[]): RootContent {
  const label = labelOf(node);
  const children = label.map(({ type, value }): ElementContent => {
    const text = { type: 'text', value } as const;
    return type === 'text' ? text : { type: 'element', tagName: 'code', properties: {}, children: [text] };
  });
  const hChildren: ElementContent[] = [{ type: 'mdxJsxTextElement', name, attributes, children }];
  const value = label.map((part) => part.value).join('');
  return { type: node.titled ? 'text' : 'inlineCode', value, data: { hName: 'span', hChildren } };
}

/** Resolves nothing, so that the compiled page depends on its own text alone. It imports what it needs to know. */
export function createMdxOutput(from: string): Output {
  const imports = new Map<string, string>();
  const references = new Map<string, { index: number; reference: Reference }>();
  const snippets: string[] = [];
  let embeds = 0;
  function use(name: string, request = `@theme/${name}`): string {
    imports.set(`__${name}`, request);
    return `__${name}`;
  }

  return {
    reference(node, isInHeading) {
      const reference: Reference = { kind: node.kind, target: node.target, file: node.file };
      const key = JSON.stringify(reference);
      const index = references.get(key)?.index ?? references.size;
      references.set(key, { index, reference });
      const [name, attributes] = [use('SpecRef'), [itemAttribute('href', HREFS, index)]];
      if (isInHeading) return [inHeading(node, name, attributes)];
      return [{ type: 'mdxJsxTextElement', name, attributes, children: labelOf(node) }];
    },

    declaration: ({ kind, name, signature, anchor, children }, depth) => [
      {
        type: 'mdxJsxFlowElement',
        name: use('SpecDeclaration'),
        attributes: [attribute('kind', kind), attribute('name', name), attribute('signature', signature)],
        children: [
          {
            type: 'heading',
            depth,
            data: { hProperties: { id: anchor } },
            children: [{ type: 'inlineCode', value: name }],
          },
          ...children,
        ],
      },
    ],

    embed({ kind, target, file }, level) {
      const index = embeds++;
      const name = use(`SpecEmbed${index}`, toImportPath({ from, embed: { kind, target, file }, index, level }));
      return [{ type: 'mdxJsxFlowElement', name, attributes: [], children: [] }];
    },

    snippet({ value, meta }) {
      const [title = '', , text] = /\btitle=(["'])(.*?)\1/.exec(meta ?? '') ?? [];
      if (WANTS_CODE_BLOCK.test(meta?.replace(title, '') ?? '')) return undefined;
      const html = itemAttribute('html', LISTINGS, snippets.push(value) - 1);
      const attributes = text ? [html, attribute('title', text)] : [html];
      return [{ type: 'mdxJsxFlowElement', name: use('SpecSnippet'), attributes, children: [] }];
    },

    trailer() {
      const asked = [...references.values()].map(({ reference }) => reference);
      if (asked.length > 0) imports.set(HREFS, toImportPath({ from, references: asked }));
      if (snippets.length > 0) imports.set(LISTINGS, toImportPath({ from, snippets }));
      return [...imports].map(([name, request]) => defaultImport(name, request));
    },
  };
}
