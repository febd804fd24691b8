import { posix } from 'node:path';
import { allFolders, type Declaration, isShown, type Project, type SpecObject, type Target } from '#model';
import type { Layout } from './layout.js';
import { fileAt } from './look-ups.js';
import { createMemo } from './memo.js';
import { assetName } from './slugs.js';

/** Where things are in one output. Null means that the output has no such place, and the name is shown unlinked. */
export interface Addresses {
  folder(path: string): string | null;
  file(path: string): string | null;
  page(path: string, anchor?: string): string | null;
  source(path: string, line?: number): string | null;
  /** A hidden object's address is its source line. */
  object(object: SpecObject): string | null;
  /** The list of all the definitions of a name. */
  definitions(name: string): string | null;
  chain(name: string): string | null;
  pv(name: string): string | null;
  index(): string | null;
  asset(path: string, use: 'image' | 'download'): string | null;
}

export type ListName = 'names' | 'chains' | 'definitions' | 'pvs' | 'loading';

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
  object(object: SpecObject): string;
  asset(path: string, use: 'image' | 'download'): string;
  /** A macro file as it was saved. */
  download(path: string): string;
  /** The HTML of its source listing alone. */
  listing(path: string): string;
  /** The first volume is 0. */
  list(name: ListName, volume?: number): string;
  searchIndex: string;
  /** KaTeX's style sheet, beside which its `fonts` stand. */
  mathStyle: string;
}

export interface UrlOptions {
  baseUrl?: string;
  routeBasePath?: string;
  trailingSlash?: boolean;
}

export function folderAnchor(layout: Layout, path: string): string {
  return `folder-${(layout.routes.get(path) ?? '').replaceAll('/', '--')}`;
}

export function createUrls(project: Project, layout: Layout, options: UrlOptions = {}): SiteUrls {
  const { baseUrl = '/', routeBasePath = 'macros', trailingSlash } = options;
  const siteRoot = baseUrl.replace(/\/?$/, '/');
  const base = siteRoot + posix.join('/', routeBasePath, '/').slice(1);
  const end = trailingSlash ? '/' : '';
  const home = base === siteRoot || trailingSlash ? base : base.slice(0, -1);
  const routeOf = (path: string): string => layout.routes.get(path) ?? '';
  const at = (route: string, anchor?: string): string =>
    (route ? base + route + end : home) + (anchor ? `#${anchor}` : '');
  const list = (name: ListName, volume = 0): string => at(volume > 0 ? `-/${name}/${volume + 1}` : `-/${name}`);
  const source = (path: string, line?: number): string => at(`-/source/${routeOf(path)}`, line ? `L${line}` : '');
  const introduced = new Set(allFolders(project.root).flatMap(({ path, intro }) => (intro || !path ? [path] : [])));

  function listed(name: 'chains' | 'definitions' | 'pvs'): (entry: string) => string | null {
    const anchorOf = (entry: string): string => (name === 'pvs' && layout.pvAnchors.get(entry)) || entry;
    const urls = new Map(
      layout[name].flatMap((volume, index) => {
        const page = list(name, index);
        return volume.map((entry): [string, string] => [entry.name, `${page}#${anchorOf(entry.name)}`]);
      }),
    );
    return (entry) => urls.get(entry) ?? null;
  }

  return {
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
    definitions: listed('definitions'),
    chain: listed('chains'),
    pv: listed('pvs'),
    index: () => list('names'),
    searchIndex: `${base}-/search.json`,
    mathStyle: `${base}-/katex/katex.min.css`,
    download: (path) => `${base}-/files/${routeOf(path)}.txt`,
    asset: (path, use) => `${base}-/assets/${assetName(path, use)}`,
  };
}

const objectsByAnchor = createMemo<Project, Map<string, SpecObject>>();

/** The object whose doc holds a declaration, which begins the declaration's anchor. */
function ownerOf(project: Project, { source, anchor }: Declaration): SpecObject | undefined {
  const objects = objectsByAnchor(
    project,
    source,
    () => new Map(fileAt(project, source)?.objects.map((object) => [object.anchor, object])),
  );
  return anchor.includes('--') ? objects.get(anchor.slice(0, anchor.indexOf('--'))) : undefined;
}

/** Null for a target with no address, such as a built-in that has no help page. */
export function urlOf(urls: Addresses, project: Project, target: Target): string | null {
  switch (target.type) {
    case 'object':
      return urls.object(target.object);
    case 'several':
      return urls.definitions(target.name);
    case 'chain':
      return urls.chain(target.chain.name);
    case 'declaration': {
      const { url, source, anchor } = target.declaration;
      if (url !== undefined) return `${url}#${anchor}`;
      // A declaration in the doc of a hidden macro is on no page.
      const owner = ownerOf(project, target.declaration);
      return owner && !isShown(owner, project.options) ? urls.object(owner) : urls.page(source, anchor);
    }
    case 'external':
      return target.external.url;
    case 'builtin':
      return target.builtin.url;
    case 'file':
      return urls.file(target.file.path);
    case 'folder':
      return urls.folder(target.folder.path);
    case 'page':
      return urls.page(target.page.path, target.anchor);
    case 'index':
      return urls.index();
  }
}
