import type { Image, Link, Nodes, PhrasingContent, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { once } from '#queries';
import { isSafeUrl } from '#rst';
import type { FaultId, Reference } from '#semantics';
import type { ReadContext } from '../read-context.js';
import { declarationsIn, idsIn } from './anchors.js';
import { placeOf } from './place.js';
import { toReference } from './roles.js';
import { plainText } from './summary.js';
import { replaceNodes } from './walk.js';

/** Neither a drive letter nor the `ioc:` of a PV is a scheme, and a browser follows no `file:` link from a site. */
const isRemote = (url: string): boolean => /^(?:(?:(?!file:)[a-z][a-z\d+-]+:)?\/\/|mailto:|tel:)/i.test(url);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const pathOf = (url: string): string => decode(url.split(/[?#]/, 1)[0] ?? '');

function report(context: ReadContext, node: Nodes, id: FaultId, message: string): void {
  context.report({ id, ...placeOf(node), message });
}

function refuseScript(node: Link | Image, context: ReadContext): void {
  const message = 'This URL could run a script, so it is not used. Give a web address or a path.';
  report(context, node, 'unsafe-url', message);
}

function checkImage(node: Image, context: ReadContext): PhrasingContent[] {
  const { url, alt, position } = node;
  if (!isSafeUrl(url)) {
    refuseScript(node, context);
    return [{ type: 'text', value: alt || 'image', position }];
  }
  if (isRemote(url)) return [node];
  // Sphinx picks the format of "plot.*" by the builder.
  const path = pathOf(url);
  const formats = path.endsWith('.*') ? ['svg', 'png', 'gif', 'jpg', 'jpeg'].map((end) => path.slice(0, -1) + end) : [];
  const located = formats.map(context.locate).find((found) => 'path' in found) ?? context.locate(path);
  if ('path' in located) return [{ ...node, data: { ...node.data, asset: located.path } }];
  report(context, node, 'missing-asset', located.problem);
  return [alt ? { type: 'text', value: alt, position } : { type: 'inlineCode', value: url, position }];
}

function checkLink(node: Link, hasId: (id: string) => boolean, context: ReadContext): PhrasingContent[] {
  const { url, children, position } = node;
  if (node.data?.asset) return [node];
  if (!isSafeUrl(url)) {
    refuseScript(node, context);
    return children;
  }
  if (isRemote(url)) return [node];
  if (url === '' || /^file:/i.test(url)) return children;
  if (url.startsWith('#')) {
    const fragment = decode(url.slice(1));
    const id = [fragment, fragment.toLowerCase()].find(hasId);
    if (id) return [{ ...node, url: `#${id}` }];
    report(context, node, 'dead-link', `No heading here has the id "${fragment}". Correct the link.`);
    return children;
  }

  const path = pathOf(url);
  const refer = (kind: Reference['kind'], target: string): PhrasingContent[] => {
    const words = plainText(node);
    const title = words === '' || words === target ? undefined : words;
    return [{ ...toReference(kind, target, title), optional: true, position }];
  };
  if (/\.(?:mac|do|md|rst)$/i.test(path)) return refer('file', path);
  const located = context.locate(path);
  if ('path' in located) return [{ ...node, data: { ...node.data, asset: located.path } }];
  // A page as Sphinx built it, or a folder.
  if (/\.html$/i.test(path)) return refer('page', path.slice(0, -'.html'.length));
  if (!/\.\w+$/.test(path)) return refer('file', path);
  report(context, node, 'dead-link', located.problem);
  return children;
}

/** Leaves only links and images that work on a site: remote ones, the tree's own files, and ids that exist. */
export function checkLinks(tree: Root, context: ReadContext): void {
  const ids = once(() => new Set([...idsIn(tree), ...declarationsIn(tree).map(({ anchor }) => anchor)]));
  replaceNodes(tree, (node) => {
    if (node.type === 'image') return checkImage(node, context);
    return node.type === 'link' ? checkLink(node, (id) => ids().has(id), context) : undefined;
  });
}

/** Only pages publish their labels, so a comment's `:ref:` to one of its own is linked here. */
export function linkOwnLabels(tree: Root): void {
  const ids = new Map<string, string>();
  visit(tree, 'anchor', ({ name, id }) => {
    if (name) ids.set(name, id);
  });
  if (ids.size === 0) return;
  replaceNodes(tree, (node) => {
    if (node.type !== 'specReference' || node.kind !== 'label') return undefined;
    const { target, value, position } = node;
    const id = ids.get(target.toLowerCase());
    return id ? [{ type: 'link', url: `#${id}`, children: [{ type: 'text', value }], position }] : undefined;
  });
}
