// The small parts of a page description, as the theme takes them.
import {
  type ChainEditContent,
  type CodeContent,
  type DocContent,
  listFile,
  listingToHtml,
  listSnippet,
} from '#render';
import { docToHtml } from '#render/html';
import type { Site } from '../site.js';
import type { ChainEditView, Html, Link, RelationView, TocItem } from './types.js';

export function toCodeHtml(site: Site, code: CodeContent): Html {
  return listingToHtml(
    'snippet' in code ? listSnippet(site, code.snippet, code.scope) : listFile(site, code.file)(code.range),
  );
}

/** `level` is that of the heading that the doc stands under. The doc's own headings are added to `toc`. */
export function toDocHtml(site: Site, { tree, ...options }: DocContent, level: number, toc?: TocItem[]): Html {
  return docToHtml(site, tree, { headingShift: level, toc, ...options });
}

export function toChainEditView(site: Site, { code, ...edit }: ChainEditContent): ChainEditView {
  return { ...edit, code: code ? toCodeHtml(site, code) : '' };
}

/** Cuts the links that stay on `page` down to their anchors. Without `page`, all stay whole. */
export function withLocalLinks(relations: RelationView[], page: string | undefined): RelationView[] {
  if (page === undefined) return relations;
  const onPage = `${page}#`;
  function local(item: Link): Link {
    const { label, href, note, through } = item;
    const isOnPage = href?.startsWith(onPage);
    if (!isOnPage && !through) return item;
    return { label, href: isOnPage ? href?.slice(onPage.length - 1) : href, note, through: through?.map(local) };
  }
  return relations.map((relation) => ({ ...relation, links: relation.links.map(local) }));
}

export function repositoryUrl({ options }: Site, path: string, line?: number): string | undefined {
  const template = line ? options.repositoryUrl : options.repositoryUrl?.replace(/#[^#]*\{line\}.*$/, '');
  return template
    ?.replaceAll('{path}', path.split('/').map(encodeURIComponent).join('/'))
    .replaceAll('{line}', String(line ?? 1));
}
