import { posix } from 'node:path';
import { allFolders, isShown, type ObjectAddress, type Project } from '#semantics';
import { type Addresses, listAddresses } from './addresses.js';
import type { SiteLayout } from './layout.js';
import { assetName } from './slugs.js';

/** The addresses of a site, which has a place for everything. */
export interface SiteUrls extends Addresses {
  /** The site's `baseUrl`, and the base route below it. Both end in `/`. */
  siteRoot: string;
  base: string;
  home: string;
  folder(path: string): string;
  file(path: string): string;
  page(path: string, anchor?: string): string;
  source(path: string, line?: number): string;
  object(object: ObjectAddress): string;
  asset(path: string, use: 'image' | 'download'): string;
  /** A macro file as it was saved. */
  download(path: string): string;
  /** The HTML of its source listing alone. */
  listing(path: string): string;
  /** A page of a list; the first is 0. */
  list(name: string, page?: number): string;
  searchIndex: string;
  /** KaTeX's style sheet, beside which its `fonts` stand. */
  mathStyle: string;
  /** Under the hash router a site is one HTML file, and a page's address goes after its `#`. It may be read from a disk. */
  router: 'browser' | 'hash';
}

export interface UrlOptions {
  baseUrl?: string;
  routeBasePath?: string;
  trailingSlash?: boolean;
  router?: SiteUrls['router'];
}

export function folderAnchor(layout: SiteLayout, path: string): string {
  return `folder-${(layout.routes.get(path) ?? '').replaceAll('/', '--')}`;
}

export function createUrls(project: Project, layout: SiteLayout, options: UrlOptions = {}): SiteUrls {
  const { baseUrl = '/', routeBasePath = 'macros', trailingSlash, router = 'browser' } = options;
  const siteRoot = baseUrl.replace(/\/?$/, '/');
  const base = siteRoot + posix.join('/', routeBasePath, '/').slice(1);
  const end = trailingSlash ? '/' : '';
  const home = base === siteRoot || trailingSlash ? base : base.slice(0, -1);
  const routeOf = (path: string): string => layout.routes.get(path) ?? '';
  const at = (route: string, anchor?: string): string =>
    (route ? base + route + end : home) + (anchor ? `#${anchor}` : '');
  const list = (name: string, page = 0): string => at(page > 0 ? `-/${name}/${page + 1}` : `-/${name}`);
  const source = (path: string, line?: number): string => at(`-/source/${routeOf(path)}`, line ? `L${line}` : '');
  const introduced = new Set(allFolders(project.root).flatMap(({ path, intro }) => (intro || !path ? [path] : [])));

  function listEntry(listName: string, name: string): string | null {
    const found = layout.findEntry(listName, name);
    return found ? `${list(listName, found.page)}#${found.anchor}` : null;
  }

  return {
    ...listAddresses(listEntry),
    router,
    siteRoot,
    base,
    listing: (path) => `${base}-/listings/${routeOf(path)}.txt`,
    home,
    list,
    source,
    folder: (path) => (introduced.has(path) ? at(routeOf(path)) : at('', folderAnchor(layout, path))),
    file: (path) => at(routeOf(path)),
    page: (path, anchor) => at(routeOf(path), anchor),
    object: (object) =>
      isShown(object, project.options) ? at(routeOf(object.file), object.anchor) : source(object.file, object.line),
    index: () => list('names'),
    searchIndex: `${base}-/search.json`,
    mathStyle: `${base}-/katex/katex.min.css`,
    download: (path) => `${base}-/files/${routeOf(path)}.txt`,
    asset: (path, use) => `${base}-/assets/${assetName(path, use)}`,
  };
}
