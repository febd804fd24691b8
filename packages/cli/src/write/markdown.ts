import { posix } from 'node:path';
import type { Html, Nodes } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type Options, toMarkdown } from 'mdast-util-to-markdown';
import { printable } from '#model';
import { assetName, escapeHtml, idOf, type Manual, placeOf } from '#render';
import type { Files } from '../output/sync.js';
import { readAsset } from './links.js';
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

/** A copy in which ids are HTML anchors, and no text holds a control character. */
function prepare(node: Nodes, urlOf: (url: string) => string): Nodes[] {
  const id = idOf(node);
  const anchor = id ? [html(`<a id="${escapeHtml(oneLine(id))}"></a>`)] : [];
  if (node.type === 'text') return node.value ? [{ type: 'text', value: oneLine(node.value) }] : anchor;
  if (node.type === 'inlineCode') return node.value ? [{ type: 'inlineCode', value: oneLine(node.value) }] : [];
  if (node.type === 'code') {
    return [{ type: 'code', lang: /^[\w+-]+$/.exec(node.lang ?? '')?.[0], value: printable(node.value) }];
  }
  if (node.type === 'image') return [{ type: 'image', url: urlOf(node.url), alt: oneLine(node.alt ?? '') }];
  if (!('children' in node)) return [node];
  const children = node.children.flatMap((child) => prepare(child, urlOf));
  const tag = node.type === 'emphasis' && node.data?.hName;
  if (tag) return [html(`<${tag}>`), ...children, html(`</${tag}>`)];
  const url = node.type === 'link' ? { url: urlOf(node.url) } : {};
  const isTitle = node.type === 'heading' && node.depth === 1;
  return [Object.assign({ ...node }, url, { children: isTitle ? children : [...anchor, ...children] })];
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
    const [root = tree] = prepare(tree, urlOf);
    files.set(`${name}.md`, toMarkdown(root, OPTIONS));
  }
  return files;
}
