import { displayName, idPrefix, isMacroKind, neighboursOf, type SpecObject } from '#model';
import { clipped, docBelowUsage, docToHtml, type Link, link, listingToHtml, relationsOf, usageOf } from '#render';
import { ownPage, type Placement, repositoryUrl, toRelationViews } from './placement.js';
import type { GraphView, Html, ObjectView, RelationView } from './types.js';

/** A macro this short is its own best description. */
const MAX_INLINE_LINES = 8;
const MAX_INLINE_LENGTH = 600;

export function objectDoc(placement: Placement, object: SpecObject): Html | undefined {
  const tree = docBelowUsage(object);
  const { site, scope, level } = placement;
  return tree
    ? docToHtml(site, tree, { scope, idPrefix: placement.idPrefix + idPrefix(object), headingShift: level + 1 })
    : undefined;
}

function toGraph({ site }: Placement, object: SpecObject, relations: RelationView[]): GraphView | undefined {
  const neighbours = isMacroKind(object.kind) ? neighboursOf(site.project, object) : null;
  if (!neighbours) return undefined;
  const linksOf = (label: string, names: string[]): Link[] => {
    const links = relations.find((relation) => relation.label === label)?.links ?? [];
    return names
      .flatMap((name) => links.find((item) => item.label === name || item.label === `${name}()`) ?? [])
      .map(({ label, href }) => ({ label, href }));
  };
  const graph = {
    callers: linksOf('Called by', neighbours.callers),
    callees: linksOf('Calls', neighbours.callees),
    omitted: neighbours.omitted,
    more: neighbours.more.callers + neighbours.more.callees,
  };
  return graph.callers.length + graph.callees.length > 0 ? graph : undefined;
}

/** `others` are the further declarations of a variable. */
export function toObjectView(placement: Placement, object: SpecObject, others: SpecObject[] = []): ObjectView {
  const { site, list } = placement;
  const { urls } = site;
  const { file, line, endLine, owner, visibility } = object;
  const marks = [...(visibility === 'public' ? [] : [visibility]), ...(object.undeclared ? ['undeclared'] : [])];
  const relations = toRelationViews(relationsOf(site, object), ownPage(placement));
  const value = [object, ...others].map((each) => site.project.analysis.initialValues.get(each)).find(Boolean);
  const isShort = endLine - line < MAX_INLINE_LINES && object.end - object.start <= MAX_INLINE_LENGTH;
  const summary = object.doc?.summary ?? '';
  return {
    anchor: placement.idPrefix + object.anchor,
    aliases: others.length > 0 ? others.map(({ anchor }) => placement.idPrefix + anchor) : undefined,
    name: displayName(object),
    kind: object.kind,
    marks: marks.length > 0 ? marks : undefined,
    parent: owner ? link(displayName(owner), urls.object(owner)) : undefined,
    source: { line, endLine, href: urls.source(file, line) },
    repository: repositoryUrl(site, file, line),
    summary,
    usage: usageOf(object),
    value: value && clipped(value, 200),
    doc: objectDoc(placement, object),
    code: object.body && !summary && isShort ? listingToHtml(list(object)) : undefined,
    relations,
    graph: toGraph(placement, object, relations),
  };
}
