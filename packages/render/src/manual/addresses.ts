import { posix } from 'node:path';
import { allFolders, isShown, type Project } from '#semantics';
import { type Addresses, listAddresses } from '../addresses.js';
import { LISTS } from '../content/lists/index.js';
import { createSlugger, shortHash, slugify } from '../slugs.js';

/** Chapter names that no page gets. Any other list gives way to a page of its name, so that a new list renames none. */
const RESERVED = ['index', 'chains', 'pvs', 'names'];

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
  const taken = new Set(RESERVED);
  // What is found by its content chooses last, so that it takes no name from a file that an option names.
  const found = files.filter((file) => file.isFoundByContent);
  return new Map(
    [...files.filter((file) => !file.isFoundByContent), ...pages, ...found].map(({ path, kind }) => {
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
  listChapter(list: string): string;
}

export function createManualAddresses(project: Project, names: Map<string, string>): ManualAddresses {
  const slug = createSlugger();
  const folders = new Map(allFolders(project.root).map(({ path }) => [path, `folder-${slug(path)}`]));
  const taken = new Set([...names.values()].map((name) => name.toLowerCase()));
  const listChapter = (list: string): string => (taken.has(list) ? `${list}-${shortHash(list)}` : list);
  const anchors = new Map(
    LISTS.filter(({ isLinkTarget }) => isLinkTarget).map((list) => [
      list.name,
      new Map(list.entries(project, []).map(({ name, anchor }) => [name, anchor])),
    ]),
  );
  function listEntry(list: string, name: string): string | null {
    const anchor = anchors.get(list)?.get(name);
    return anchor === undefined ? null : addressOf(listChapter(list), anchor);
  }
  const page = (path: string, anchor?: string): string | null => {
    const name = names.get(path);
    return name ? addressOf(name, anchor) : null;
  };
  return {
    ...listAddresses(listEntry),
    listChapter,
    page,
    file: (path) => page(path),
    folder: (path) => addressOf('index', folders.get(path)),
    folderAnchor: (path) => folders.get(path) ?? '',
    source: () => null,
    object: (object) => (isShown(object, project.options) ? page(object.file, object.anchor) : null),
    index: () => addressOf('names'),
    asset: (path, use) => `${use}:${path}`,
  };
}

/** For text that stands alone, as in a terminal. */
export const NO_ADDRESSES: Addresses = {
  ...listAddresses(() => null),
  folder: () => null,
  file: () => null,
  page: () => null,
  source: () => null,
  object: () => null,
  index: () => null,
  asset: () => null,
};
