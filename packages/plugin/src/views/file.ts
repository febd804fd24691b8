import { posix } from 'node:path';
import { idPrefix, isShown, type SourceFile, type SpecObject } from '#model';
import { SYNTAX_FAULTS } from '#parser';
import { docToHtml, editOf, escapeHtml, fileRelationsOf, groupObjects } from '#render';
import { SECTIONS, sectionsOf } from '../client/sections.js';
import type { Site } from '../site.js';
import { toChainEditView } from './chain-edit.js';
import { objectDoc, toObjectView } from './object.js';
import { ownPage, type Placement, place, repositoryUrl, toRelationViews } from './placement.js';
import { countLines } from './source.js';
import type { ChainEditView, FilePageView, FileView, TocItem } from './types.js';
import { toWalkthroughView } from './walkthrough.js';

export function toOwnChainEdits(placement: Placement, objects: SpecObject[]): ChainEditView[] {
  return objects.flatMap((object) => {
    const edit = editOf(placement.site.project, object);
    const own = { anchor: placement.idPrefix + object.anchor, doc: objectDoc(placement, object) };
    return edit ? [{ ...toChainEditView(placement.site, edit), ...own }] : [];
  });
}

/** The view, and its entries in the contents of the page that shows it. */
export function toFileView(placement: Placement): { view: FileView; toc: TocItem[] } {
  const { site, file, scope, level } = placement;
  const { urls, project } = site;
  const { path } = file;
  const toc: TocItem[] = [];
  const docs = [
    ...(file.doc ? [{ tree: file.doc.tree, prefix: idPrefix(null) }] : []),
    ...file.notes.map(({ doc, line }) => ({ tree: doc.tree, prefix: `note-${line}-` })),
  ];
  const groups = groupObjects(file, project.options);
  const view: FileView = {
    idPrefix: placement.idPrefix,
    path,
    lines: countLines(file.text),
    source: urls.source(path),
    download: urls.download(path),
    repository: repositoryUrl(site, path),
    faults: file.diagnostics
      .filter(({ id }) => SYNTAX_FAULTS.some((known) => known === id))
      .map(({ line, message }) => ({ line, message, href: urls.source(path, line) })),
    doc: docs
      .map(({ tree, prefix }) =>
        docToHtml(site, tree, { scope, toc, idPrefix: placement.idPrefix + prefix, headingShift: level - 1 }),
      )
      .join(''),
    relations: toRelationViews(fileRelationsOf(site, file), ownPage(placement)),
    walkthrough: file.kind === 'batch' ? toWalkthroughView(placement) : undefined,
    macros: groups.macros.map((object) => toObjectView(placement, object)),
    functions: groups.functions.map((object) => toObjectView(placement, object)),
    chainEdits: toOwnChainEdits(placement, groups.chainPieces),
    variables: groups.variables.map(({ main, all }) =>
      toObjectView(
        placement,
        main,
        all.filter((other) => other !== main),
      ),
    ),
    hidden: new Set(file.objects.filter((object) => !isShown(object, project.options)).map(({ name }) => name)).size,
  };
  for (const { section, objects } of sectionsOf(view)) {
    toc.push({ id: `${view.idPrefix}section-${section}`, value: SECTIONS[section], level });
    for (const { anchor, name } of objects) toc.push({ id: anchor, value: escapeHtml(name), level: level + 1 });
  }
  return { view, toc };
}

export function toFilePage(site: Site, file: SourceFile): FilePageView {
  const { view, toc } = toFileView(place(site, file));
  const description = file.doc?.summary || `What the SPEC file ${file.path} defines.`;
  return { title: posix.basename(file.path), description, toc, file: view };
}
