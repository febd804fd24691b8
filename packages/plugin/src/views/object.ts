import type { ObjectContent, RelationId } from '#render';
import { neighboursOf, type SpecObject } from '#semantics';
import type { Site } from '../site.js';
import { repositoryUrl, toChainEditView, toCodeHtml, toDocHtml, withLocalLinks } from './parts.js';
import { listingUrl } from './source.js';
import type { GraphView, Link, ObjectView, RelationView } from './types.js';

/** A drawing of the nearest of the callers and callees that `relations` list. */
function toGraph(site: Site, object: SpecObject, relations: RelationView[]): GraphView | undefined {
  const neighbours = neighboursOf(site.project, object);
  if (!neighbours) return undefined;
  const linksOf = (id: RelationId, names: string[]): Link[] => {
    const links = relations.find((relation) => relation.id === id)?.links ?? [];
    return names
      .flatMap((name) => links.find((item) => item.label === name || item.label === `${name}()`) ?? [])
      .map(({ label, href }) => ({ label, href }));
  };
  const graph = {
    callers: linksOf('calledBy', neighbours.callers),
    callees: linksOf('calls', neighbours.callees),
    omitted: neighbours.omitted,
    more: neighbours.more.callers + neighbours.more.callees,
  };
  return graph.callers.length + graph.callees.length > 0 ? graph : undefined;
}

/** `level` is that of the entry's heading. `page` is the address of the page that shows it, if that is its file's. */
export function toObjectView(site: Site, entry: ObjectContent, level: number, page?: string): ObjectView {
  const { object, edit, doc, code, relations: whole, ...plain } = entry;
  const { file, line, endLine } = object;
  const relations = withLocalLinks(whole, page);
  const editView = edit && toChainEditView(site, edit);
  return {
    source: { line, endLine, href: site.urls.source(file, line), listing: listingUrl(site, file) },
    repository: repositoryUrl(site, file, line),
    edit: editView,
    doc: doc && toDocHtml(site, doc, level),
    code: code ? toCodeHtml(site, code) : editView?.code || undefined,
    relations,
    graph: toGraph(site, object, relations),
    ...plain,
  };
}
