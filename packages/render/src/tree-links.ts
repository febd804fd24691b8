import type { Scope } from '#docs';
import type { PageList, SpecReference } from '#semantics';
import { urlOf } from './addresses.js';
import { type Link, link, type RenderContext } from './context.js';

/** How a reference in a doc tree is shown. A name is code; a title is not. */
export function referenceLink(context: RenderContext, node: SpecReference, scope: Scope): Link & { isCode: boolean } {
  const target = context.resolver.resolve(node, scope);
  const href = target && urlOf(context.urls, context.project, target);
  if (node.titled || (node.optional && !target)) return { ...link(node.value, href), isCode: false };
  if (node.kind !== 'file' && target?.type === 'page') return { ...link(target.title, href), isCode: false };
  if (target?.type === 'index') return { ...link(node.target === 'search' ? 'Search' : 'Index', href), isCode: false };
  return { ...link(node.value, href), isCode: true };
}

/** The entries of a `toctree`. One that names no page stays as text. */
export function pageLinks({ resolver, urls }: RenderContext, list: PageList, scope: Scope): Link[] {
  return list.entries.flatMap(({ target, title }) => {
    if (/^https?:\/\//.test(target)) return [link(title ?? target, target)];
    const pages = resolver.resolvePages(target, scope);
    if (pages.length === 0 && !/[*?]/.test(target)) return [link(title ?? target, null)];
    return pages.map((page) => link(title ?? page.title, urls.page(page.path)));
  });
}
