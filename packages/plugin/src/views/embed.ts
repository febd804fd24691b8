import { posix } from 'node:path';
import type { Embedded, SourceFile } from '#model';
import { escapeHtml, link } from '#render';
import { sectionsOf } from '../client/sections.js';
import type { Site } from '../site.js';
import { toFileView } from './file.js';
import { toObjectView } from './object.js';
import { place } from './placement.js';
import type { EmbedView, TocItem } from './types.js';

export interface EmbedPlacement {
  /** The level of its topmost headings: one below the heading that it stands under. */
  level: number;
  /** Tells it from an earlier embed on the page that may show the same file. */
  idPrefix?: string;
}

/** Documentation for another page, with its entries in that page's contents. */
export function toEmbedView(
  site: Site,
  embedded: Embedded,
  { level: wanted, idPrefix = '' }: EmbedPlacement,
): { view: EmbedView; toc: TocItem[] } {
  // Docusaurus lists two levels by default, and every object should be among them.
  const level = Math.min(wanted, 4);
  const anchorOf = ({ path }: SourceFile): string =>
    idPrefix + (site.layout.routes.get(path) ?? '').replaceAll('/', '-');

  if ('objects' in embedded) {
    const objects = embedded.objects.flatMap((object) => {
      const file = site.project.files.find(({ path }) => path === object.file);
      return file ? [toObjectView(place(site, file, `${anchorOf(file)}--`, level - 1), object)] : [];
    });
    const toc = objects.map(({ anchor, name }) => ({ id: anchor, value: escapeHtml(name), level: Math.min(level, 3) }));
    return { view: { files: [], objects, level }, toc };
  }

  const parts = embedded.files.map((file) => {
    const anchor = anchorOf(file);
    const title = link(posix.basename(file.path), site.urls.file(file.path));
    const { view } = toFileView(place(site, file, `${anchor}--`, level + 1));
    const objects = sectionsOf(view).flatMap((section) => section.objects);
    const toc = [
      { id: anchor, value: escapeHtml(title.label), level: Math.min(level, 3) },
      ...objects.map((object) => ({ id: object.anchor, value: escapeHtml(object.name), level: 3 })),
    ];
    return { shown: { anchor, title, file: view }, toc };
  });
  return { view: { files: parts.map(({ shown }) => shown), objects: [], level }, toc: parts.flatMap(({ toc }) => toc) };
}
