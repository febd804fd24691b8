import { escapeHtml, folderAnchor, folderContent } from '#render';
import type { Folder } from '#semantics';
import type { Site } from '../site.js';
import { toProseView } from './prose.js';
import type { FolderPageView, Link } from './types.js';

/** The index of a folder and all below it, under its README. `lists` are the pages that cover the whole tree. */
export function toFolderPage(site: Site, top: Folder, lists: Link[]): FolderPageView {
  const content = folderContent(site, top);
  const { prose, toc } = top.intro ? toProseView(site, top.intro) : { prose: [], toc: [] };
  const folders = content.folders.map(({ folder, ...shown }) => ({
    ...shown,
    anchor: folderAnchor(site.layout, folder.path),
  }));
  const headings = folders.flatMap(({ anchor, title }) =>
    title ? [{ id: anchor, value: escapeHtml(title.label.split('/').slice(-3).join('/')), level: 3 }] : [],
  );
  return {
    ...content,
    title: top.intro?.title ?? site.options.title,
    description: top.intro?.summary || site.words.say('folder.description', { counts: content.counts }),
    toc: [
      ...toc,
      ...content.overview.map(({ anchor, title }) => ({ id: anchor, value: escapeHtml(title), level: 2 })),
      { id: 'section-files', value: escapeHtml(content.heading), level: 2 },
      ...headings,
    ],
    prose,
    lists: top === site.project.root ? lists : [],
    folders,
  };
}
