import { posix } from 'node:path';
import type { Html, Nodes, Root } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type Options, toMarkdown } from 'mdast-util-to-markdown';
import { visit } from 'unist-util-visit';
import { assetName, escapeHtml, idOf, type Manual, placeOf } from '#render';
import { printable } from '#semantics';
import type { Files } from '../output/sync.js';
import { readAsset } from './assets.js';
import { oneLine } from './spans.js';

const OPTIONS: Options = {
  bullet: '-',
  fences: true,
  resourceLink: true,
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  // These begin math on GitHub, and code in MDX and in template languages.
  unsafe: [...'${<'].map((character) => ({ character, inConstruct: 'phrasing' })),
};

const html = (value: string): Html => ({ type: 'html', value });

const assetPath = (path: string, use: 'image' | 'download'): string => `assets/${assetName(path, use)}`;

/** What stands for one node in Markdown: an id becomes an HTML anchor, and no text holds a control character. */
function prepareNode(node: Nodes, urlOf: (url: string) => string): Nodes[] {
  const id = idOf(node);
  const anchor = id ? [html(`<a id="${escapeHtml(oneLine(id))}"></a>`)] : [];
  switch (node.type) {
    case 'text':
      return node.value ? [{ type: 'text', value: oneLine(node.value) }] : anchor;
    case 'inlineCode':
      return node.value ? [{ type: 'inlineCode', value: oneLine(node.value) }] : [];
    case 'code':
      return [{ type: 'code', lang: /^[\w+-]+$/.exec(node.lang ?? '')?.[0], value: printable(node.value) }];
    case 'image':
      return [{ type: 'image', url: urlOf(node.url), alt: oneLine(node.alt ?? '') }];
    case 'link':
      return [{ ...node, url: urlOf(node.url) }];
    case 'heading':
      return [{ ...node, children: node.depth === 1 ? node.children : [...anchor, ...node.children] }];
    case 'emphasis': {
      const tag = node.data?.hName;
      if (!tag) return [{ ...node }];
      return [html(`<${tag}>`), ...node.children.flatMap((child) => prepareNode(child, urlOf)), html(`</${tag}>`)];
    }
    default:
      return [{ ...node }];
  }
}

/** A copy of a chapter that is ready for the serialiser. */
function prepare(tree: Root, urlOf: (url: string) => string): Root {
  const copy = { ...tree };
  visit(copy, (node) => {
    if (!('children' in node)) return;
    Object.assign(node, { children: node.children.flatMap((child) => prepareNode(child, urlOf)) });
  });
  return copy;
}

/** One file for each chapter, with relative links, and the images beside them. */
export function writeMarkdown(manual: Manual): Files {
  const files: Files = new Map();
  for (const { name, tree } of manual.chapters) {
    const relative = (path: string): string => encodeURI(posix.relative(posix.join('/', name, '..'), `/${path}`));
    const urlOf = (url: string): string => {
      const place = placeOf(url, name);
      if (!place) return oneLine(url);
      if ('asset' in place) {
        const path = assetPath(place.asset, place.use);
        const bytes = files.has(path) ? null : readAsset(manual, place.asset);
        if (bytes) files.set(path, bytes);
        return relative(path);
      }
      const anchor = place.anchor && `#${encodeURIComponent(place.anchor)}`;
      return (place.chapter === name && anchor ? '' : relative(`${place.chapter}.md`)) + anchor;
    };
    files.set(`${name}.md`, toMarkdown(prepare(tree, urlOf), OPTIONS));
  }
  return files;
}
