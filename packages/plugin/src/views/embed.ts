import type { Embedded } from '#docs';
import { escapeHtml, link, objectContent } from '#render';
import { sectionsOf } from '../client/sections.js';
import type { Site } from '../site.js';
import { entriesToc, toFileView } from './file.js';
import { toObjectView } from './object.js';
import type { EmbedView, FileView, TocItem } from './types.js';

export interface EmbedOptions {
  /** The level of its topmost headings: one below the heading that it stands under. */
  level: number;
  /** Keeps its ids apart from those of an earlier embed on the page, which may show the same file. */
  idPrefix?: string;
}

/** A file's groups and entries, all at the last level that Docusaurus lists. A section's title ends the group above it. */
function flatToc(file: FileView): TocItem[] {
  const toc: TocItem[] = [];
  let isInGroup = false;
  for (const { section, title, objects } of sectionsOf(file)) {
    if (isInGroup && objects.length > 0 && !objects[0]?.group)
      toc.push({ id: `${file.idPrefix}section-${section}`, value: `<b>${escapeHtml(title)}</b>`, level: 3 });
    for (const item of entriesToc(file, objects, 3)) toc.push({ ...item, level: 3 });
    if (objects.length > 0) isInGroup = Boolean(objects.at(-1)?.group);
  }
  return toc;
}

/** Documentation for another page, with its entries in that page's contents. */
export function toEmbedView(
  site: Site,
  embedded: Embedded,
  { level: wanted, idPrefix = '' }: EmbedOptions,
): { view: EmbedView; toc: TocItem[] } {
  // Docusaurus lists two levels by default, and every object should be among them.
  const level = Math.min(wanted, 4);
  const anchorOf = (path: string): string => idPrefix + (site.layout.routes.get(path) ?? '').replaceAll('/', '-');

  if ('objects' in embedded) {
    const objects = embedded.objects.map((object) =>
      toObjectView(site, objectContent(site, object, { idPrefix: `${anchorOf(object.file)}--` }), level),
    );
    const toc = objects.map(({ anchor, name }) => ({ id: anchor, value: escapeHtml(name), level: Math.min(level, 3) }));
    return { view: { files: [], objects, level }, toc };
  }

  const parts = embedded.files.map((file) => {
    const anchor = anchorOf(file.path);
    const { view } = toFileView(site, file, level + 1, `${anchor}--`);
    const title = link(view.title, site.urls.file(file.path));
    const toc = [{ id: anchor, value: escapeHtml(title.label), level: Math.min(level, 3) }, ...flatToc(view)];
    return { shown: { anchor, title, file: view }, toc };
  });
  return { view: { files: parts.map(({ shown }) => shown), objects: [], level }, toc: parts.flatMap(({ toc }) => toc) };
}
