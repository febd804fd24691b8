import type { Scope, SourceFile } from '#model';
import { type Link, type Lister, listFile, type Relation } from '#render';
import type { Site } from '../site.js';
import type { RelationView } from './types.js';

/** A file whose documentation is being laid out, and where. */
export interface Placement {
  site: Site;
  file: SourceFile;
  scope: Scope;
  /** Empty on the file's own page. */
  idPrefix: string;
  /** The level of its section headings. */
  level: number;
  list: Lister;
}

export function place(site: Site, file: SourceFile, idPrefix = '', level = 2): Placement {
  return { site, file, idPrefix, level, scope: site.resolver.scopeOf(file), list: listFile(site, file) };
}

/** Nobody reads further than this, and a hub has thousands of callers. */
const MAX_LINKS = 150;

/** `page` is the address of the page that shows them, which its own anchors need not repeat. */
export function toRelationViews(relations: Relation[], page?: string): RelationView[] {
  const shortened = (item: Link): Link =>
    page && item.href?.startsWith(page) && item.href[page.length] === '#'
      ? { ...item, href: item.href.slice(page.length) }
      : item;
  return relations
    .filter(({ links }) => links.length > 0)
    .map((relation) => ({
      ...relation,
      links: relation.links.slice(0, MAX_LINKS).map(shortened),
      more: relation.links.length > MAX_LINKS ? relation.links.length - MAX_LINKS : undefined,
    }));
}

export function ownPage({ site, file, idPrefix }: Placement): string | undefined {
  return idPrefix ? undefined : site.urls.file(file.path);
}

export function repositoryUrl({ options }: Site, path: string, line?: number): string | undefined {
  const template = line ? options.repositoryUrl : options.repositoryUrl?.replace(/#[^#]*\{line\}.*$/, '');
  return template
    ?.replaceAll('{path}', path.split('/').map(encodeURIComponent).join('/'))
    .replaceAll('{line}', String(line ?? 1));
}
