import { escapeHtml, type FileEntry, fileContent, type WalkthroughContent } from '#render';
import type { SourceFile } from '#semantics';
import { groupsOf, sectionsOf } from '../client/sections.js';
import type { Site } from '../site.js';
import { toObjectView } from './object.js';
import { repositoryUrl, toCodeHtml, toDocHtml, withLocalLinks } from './parts.js';
import { countFileLines } from './source.js';
import type { FilePageView, FileView, LineView, ObjectView, TocItem, WalkthroughView } from './types.js';

function toWalkthroughView(
  site: Site,
  path: string,
  { steps, settings, ...opening }: WalkthroughContent,
): WalkthroughView {
  const at = (line: number): LineView => ({ line, href: site.urls.source(path, line) });
  return {
    ...opening,
    steps: steps.map(({ line, code, ...step }) => ({
      ...step,
      code: code ? toCodeHtml(site, code) : '',
      source: at(line),
    })),
    settings: settings.map(({ line, ...setting }) => ({ ...setting, source: at(line) })),
  };
}

/** Some of a file's objects in a page's contents, each nested below the heading of its group. */
export function entriesToc(file: FileView, all: ObjectView[], level: number): TocItem[] {
  return groupsOf(file, all).flatMap(({ group, objects }) => [
    ...(group ? [{ id: group.anchor, value: `<b>${escapeHtml(group.title)}</b>`, level }] : []),
    ...objects.map(({ anchor, name }) => ({ id: anchor, value: escapeHtml(name), level: group ? level + 1 : level })),
  ]);
}

/**
 * A file's view, and its entries in the contents of the page that shows it. `level` is that of its section headings.
 * `idPrefix` is empty on the file's own page.
 */
export function toFileView(
  site: Site,
  file: SourceFile,
  level: number,
  idPrefix = '',
): { view: FileView; toc: TocItem[] } {
  const { urls } = site;
  const { path } = file;
  const { docs, chainPieces, ...content } = fileContent(site, file, idPrefix);
  const page = idPrefix ? undefined : urls.file(path);
  const toViews = (entries: FileEntry[]): ObjectView[] =>
    entries.map((entry) => toObjectView(site, entry, level + (entry.group ? 2 : 1), page));
  const lines = countFileLines(file.text);
  const toc: TocItem[] = [];
  const view: FileView = {
    ...content,
    idPrefix,
    path,
    lines,
    source: urls.source(path),
    sourceLabel: site.words.count('file.source', lines),
    download: urls.download(path),
    repository: repositoryUrl(site, path),
    faults: content.faults.map((fault) => ({ ...fault, href: urls.source(path, fault.line) })),
    doc: docs.map((doc) => toDocHtml(site, doc, level - 1, toc)).join(''),
    relations: withLocalLinks(content.relations, page),
    walkthrough: content.walkthrough && toWalkthroughView(site, path, content.walkthrough),
    groups: content.groups.map(({ doc, ...group }) => ({ ...group, doc: doc && toDocHtml(site, doc, level + 1) })),
    macros: toViews(content.macros),
    functions: toViews(content.functions),
    chainEdits: toViews(chainPieces).flatMap(({ edit, anchor, marks, remark, doc, relations }) =>
      edit ? [{ ...edit, anchor, marks, remark, doc, relations }] : [],
    ),
    variables: toViews(content.variables),
  };
  for (const { section, title, objects } of sectionsOf(view)) {
    toc.push({ id: `${idPrefix}section-${section}`, value: escapeHtml(title), level });
    for (const item of entriesToc(view, objects, level + 1)) toc.push(item);
  }
  return { view, toc };
}

export function toFilePage(site: Site, file: SourceFile): FilePageView {
  const { view, toc } = toFileView(site, file, 2);
  const description = file.doc?.summary || site.words.say('file.description', { path: file.path });
  return { title: view.title, description, toc, tocDepth: view.groups.length > 0 ? 4 : undefined, file: view };
}
