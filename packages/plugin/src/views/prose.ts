import type { RootContent } from 'mdast';
import { docToHtml } from '#render/html';
import type { ProsePage } from '#semantics';
import type { Site } from '../site.js';
import { toEmbedView } from './embed.js';
import type { ProsePageView, ProseView, TocItem } from './types.js';

export function toProseView(site: Site, page: ProsePage): { prose: ProseView; toc: TocItem[] } {
  const scope = site.resolver.scopeOf(page);
  const prose: ProseView = [];
  const toc: TocItem[] = [];
  let children: RootContent[] = [];
  let depth = 1;
  let embeds = 0;
  function flush(): void {
    if (children.length > 0)
      prose.push(docToHtml(site, { type: 'root', children }, { scope, toc, idPrefix: '', headingShift: 0 }));
    children = [];
  }
  for (const node of page.tree.children) {
    if (node.type === 'heading') depth = node.depth;
    const embedded = node.type === 'specEmbed' ? site.resolver.resolveEmbed(node, scope) : null;
    if (!embedded || 'problem' in embedded) {
      children.push(node);
      continue;
    }
    flush();
    const embed = toEmbedView(site, embedded, { level: depth + 1, idPrefix: embeds++ > 0 ? `e${embeds}-` : '' });
    prose.push(embed.view);
    for (const item of embed.toc) toc.push(item);
  }
  flush();
  return { prose, toc };
}

export function toProsePage(site: Site, page: ProsePage): ProsePageView {
  return { title: page.title, description: page.summary, ...toProseView(site, page) };
}
