import { posix } from 'node:path';
import { type Link, orderedPages } from '#render';
import type { Folder } from '#semantics';
import type { Site } from '../site.js';
import type { Sidebar } from './types.js';

/** The `docId` is a dummy: Docusaurus's breadcrumbs leave out an item that has none. */
function item(label: string, href: string): Sidebar[number] {
  return { type: 'link', label, href, docId: '-' };
}

function itemsOf(site: Site, folder: Folder): Sidebar {
  const { urls } = site;
  return [
    ...orderedPages(site, folder).map(({ path, title }) => item(title, urls.page(path))),
    ...folder.folders.map((child) => toCategory(site, child, child.name)),
    ...folder.files.map(({ path }) => item(posix.basename(path), urls.file(path))),
  ];
}

/** A folder that holds nothing but one other folder shares its line. */
function toCategory(site: Site, folder: Folder, label: string): Sidebar[number] {
  const [only, ...others] = folder.folders;
  if (only && others.length + folder.files.length + folder.pages.length === 0 && !folder.intro) {
    return toCategory(site, only, `${label}/${only.name}`);
  }
  const items = itemsOf(site, folder);
  const href = folder.intro ? site.urls.folder(folder.path) : undefined;
  if (href && items.length === 0) return item(label, href);
  const parts = label.split('/');
  return {
    type: 'category',
    label: parts.length > 3 ? `${parts[0]}/…/${parts.at(-1)}` : label,
    items,
    href,
    collapsible: true,
    collapsed: true,
  };
}

export function toSidebar(site: Site, lists: Link[]): Sidebar {
  const tree = itemsOf(site, site.project.root);
  return [
    item(site.words.say('sidebar.overview'), site.urls.home),
    ...lists.map(({ label, href = '' }) => item(label, href)),
    ...tree.map((entry, index) => (index === 0 ? { ...entry, className: 'spec-sidebar-tree' } : entry)),
  ];
}

/** The sidebar's pages from top to bottom, which is the order of "previous" and "next". */
export function readingOrder(sidebar: Sidebar): { title: string; permalink: string }[] {
  return sidebar.flatMap((entry) => [
    ...(entry.type !== 'html' && entry.href ? [{ title: entry.label, permalink: entry.href }] : []),
    ...(entry.type === 'category' ? readingOrder(entry.items) : []),
  ]);
}
