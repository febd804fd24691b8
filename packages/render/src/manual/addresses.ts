import { posix } from 'node:path';
import { allFolders, isShown, type Project } from '#model';
import { createSlugger, shortHash, slugify } from '../slugs.js';
import type { Addresses } from '../urls.js';

/** The chapters that cover the whole tree. */
export const LISTS = ['index', 'chains', 'pvs', 'names'] as const;

/** Where a link or an image in a manual leads, if it stays inside. Each writer turns this into its own kind of link. */
export type ManualPlace = { chapter: string; anchor: string } | { asset: string; use: 'image' | 'download' };

export function addressOf(chapter: string, anchor = ''): string {
  return `chapter:${chapter}#${anchor}`;
}

/** `from` is the name of the chapter that holds the link. Null is a place outside the manual. */
export function placeOf(url: string, from: string): ManualPlace | null {
  if (url.startsWith('#')) return { chapter: from, anchor: url.slice(1) };
  const [, chapter, anchor = ''] = /^chapter:([^#]*)#(.*)/s.exec(url) ?? [];
  if (chapter !== undefined) return { chapter, anchor };
  const [, use, asset] = /^(image|download):(.*)/s.exec(url) ?? [];
  return asset === undefined ? null : { asset, use: use === 'image' ? use : 'download' };
}

/** By path in the tree, a name that is safe as a relative path and in a URL, and unique in more than case. */
export function chapterNames({ files, pages }: Project): Map<string, string> {
  const taken = new Set<string>(LISTS);
  return new Map(
    [...files, ...pages].map(({ path, kind }) => {
      const { dir, name, ext } = posix.parse(path);
      const stem = [...dir.split('/').filter(Boolean), name].map(slugify).join('/');
      const end = /^\.\w+$/.test(ext) ? ext : '';
      const options = kind === 'page' ? [stem, stem + end] : [stem + end];
      const free = options.find((option) => !taken.has(option.toLowerCase())) ?? `${stem}-${shortHash(path)}${end}`;
      taken.add(free.toLowerCase());
      return [path, free];
    }),
  );
}

export interface ManualAddresses extends Addresses {
  folderAnchor(path: string): string;
  pvAnchor(name: string): string;
}

export function createManualAddresses(project: Project, names: Map<string, string>): ManualAddresses {
  const anchors = (prefix: string, keys: string[]): Map<string, string> => {
    const slug = createSlugger();
    return new Map(keys.map((key) => [key, prefix + slug(key)]));
  };
  const folders = anchors(
    'folder-',
    allFolders(project.root).map(({ path }) => path),
  );
  const pvs = anchors(
    'pv-',
    project.analysis.pvs.map(({ name }) => name),
  );
  const chains = new Set(project.analysis.chains.map(({ name }) => name));
  const page = (path: string, anchor?: string): string | null => {
    const name = names.get(path);
    return name ? addressOf(name, anchor) : null;
  };
  return {
    page,
    file: (path) => page(path),
    folder: (path) => addressOf('index', folders.get(path)),
    folderAnchor: (path) => folders.get(path) ?? '',
    source: () => null,
    object: (object) => (isShown(object, project.options) ? page(object.file, object.anchor) : null),
    definitions: (name) => addressOf('names', name),
    chain: (name) => (chains.has(name) ? addressOf('chains', name) : null),
    pv: (name) => (pvs.has(name) ? addressOf('pvs', pvs.get(name)) : null),
    pvAnchor: (name) => pvs.get(name) ?? '',
    index: () => addressOf('names'),
    asset: (path, use) => `${use}:${path}`,
  };
}

/** For text that stands alone, as in a terminal. */
export const NO_ADDRESSES: Addresses = {
  folder: () => null,
  file: () => null,
  page: () => null,
  source: () => null,
  object: () => null,
  definitions: () => null,
  chain: () => null,
  pv: () => null,
  index: () => null,
  asset: () => null,
};
