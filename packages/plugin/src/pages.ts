import { LISTS, link, listTexts } from '#render';
import { allFolders, type SourceFile } from '#semantics';
import type { Site } from './site.js';
import { toChangesPage } from './views/changes.js';
import { toFilePage } from './views/file.js';
import { toFolderPage } from './views/folder.js';
import { toListPages } from './views/lists.js';
import { toProsePage } from './views/prose.js';
import { readingOrder, toSidebar } from './views/sidebar.js';
import type { PageView, Sidebar } from './views/types.js';

/** The view is made on demand, so that those of a large tree are never all in memory. */
export interface Page {
  url: string;
  component: string;
  neighbours: Pick<PageView, 'previous' | 'next'>;
  /** The macro file that it shows. */
  file?: SourceFile;
  /** A file's page may be made with a copy of the site. */
  view(copy?: Site): PageView;
}

/** The pages that have a place in the sidebar: all but the source listings. */
export function pagesOf(site: Site): { sidebar: Sidebar; pages: Page[] } {
  const { project, urls, words, previous } = site;
  const lists = LISTS.map((list) => ({ list, pages: toListPages(site, list) })).filter(({ pages }) => pages.length > 0);
  const listLinks = lists.map(({ list }) => link(listTexts(words, list).shortTitle, urls.list(list.name)));
  const changesUrl = urls.list('changes');
  const sidebar = toSidebar(
    site,
    previous ? [link(words.say('sidebar.changes'), changesUrl), ...listLinks] : listLinks,
  );
  // The sidebar has one item for a list, and "previous" and "next" go through all its pages.
  const order = readingOrder(sidebar).flatMap((entry) => {
    const found = lists.find(({ list }) => urls.list(list.name) === entry.permalink);
    return found ? found.pages.map(({ title, url }) => ({ title, permalink: url })) : [entry];
  });
  const positions = new Map(order.map(({ permalink }, index) => [permalink, index]));

  function page(url: string, component: string, view: Page['view']): Page {
    const at = positions.get(url) ?? Number.NaN;
    return { url, component, view, neighbours: { previous: order[at - 1], next: order[at + 1] } };
  }
  const folders = allFolders(project.root);
  const pages = [
    ...folders
      .filter((folder) => folder.intro || folder === project.root)
      .map((folder) => page(urls.folder(folder.path), 'SpecFolderPage', () => toFolderPage(site, folder, listLinks))),
    ...folders
      .flatMap((folder) => folder.pages)
      .map((prose) => page(urls.page(prose.path), 'SpecProsePage', () => toProsePage(site, prose))),
    ...(previous ? [page(changesUrl, 'SpecChangesPage', () => toChangesPage(site, previous))] : []),
    ...lists.flatMap((list) => list.pages).map(({ url, component, view }) => page(url, component, view)),
    ...project.files.map((file) => ({
      ...page(urls.file(file.path), 'SpecFilePage', (copy = site) => toFilePage(copy, file)),
      file,
    })),
  ];
  return { sidebar, pages };
}
