import { posix } from 'node:path';
import { displayName, isShown, type SpecObject } from '#model';
import { allDeclarations, clipped, counted, urlOf, usageOf } from '#render';
import type { Site } from '../site.js';
import type { SearchIndex } from './types.js';

function kindOf({ kind, params }: SpecObject): string {
  if (kind !== 'def' && kind !== 'rdef') return kind;
  return params ? 'function' : 'macro';
}

/** All that search can find and a preview can show. */
export function toSearchIndex(site: Site): SearchIndex {
  const { project, resolver, urls } = site;
  const index: SearchIndex = { pages: [], entries: [] };
  const pageNumbers = new Map<string, number>();
  function add(
    name: string,
    kind: string,
    href: string | null,
    place: string,
    signature: string,
    summary: string,
  ): void {
    if (href === null) return;
    const [page = '', anchor = null] = href.split('#');
    if (!pageNumbers.has(page)) pageNumbers.set(page, index.pages.push([page, place]) - 1);
    const short = (text: string): string => (text === name ? '' : text);
    index.entries.push([
      name,
      kind,
      pageNumbers.get(page) ?? 0,
      anchor && short(anchor),
      short(clipped(signature, 160)),
      clipped(summary, 240),
    ]);
  }
  const placeOf = (path: string): string => path.split('/').slice(-2).join('/');

  for (const { name, pieces } of project.analysis.chains) {
    add(name, 'chain', urls.chain(name), '', name, `A chain of ${counted(pieces.length, 'piece')}.`);
  }
  for (const { name, objects } of site.layout.definitions.flat()) {
    const main = objects.find(({ doc }) => doc?.summary) ?? objects[0];
    if (!main) continue;
    const isHidden = !objects.some((object) => isShown(object, project.options));
    const summary = `${objects.length} definitions. ${main.doc?.summary ?? ''}`;
    add(name, isHidden ? 'hidden' : 'several', urls.definitions(name), '', displayName(main), summary);
  }
  for (const object of [...resolver.definitions.values()].flat()) {
    if (object.kind === 'cdef') continue;
    const kind = isShown(object, project.options) ? kindOf(object) : 'hidden';
    add(
      object.name,
      kind,
      urls.object(object),
      placeOf(object.file),
      usageOf(object).lines[0] ?? '',
      object.doc?.summary ?? '',
    );
  }
  // A search runs over the indexes of all instances, so only one of them holds the site's prose.
  for (const declaration of allDeclarations(project, site.isFirst ? site.declarations : [])) {
    const { name, kind, signature, summary } = declaration;
    add(name, kind, urlOf(urls, project, { type: 'declaration', declaration }), '', signature, summary);
  }
  for (const { name, uses } of project.analysis.pvs) {
    const count = (access: string): number => uses.filter((use) => use.access === access).length;
    add(name, 'PV', urls.pv(name), '', name, `${counted(count('write'), 'write')}, ${counted(count('read'), 'read')}.`);
  }
  for (const { path, doc } of project.files)
    add(posix.basename(path), 'file', urls.file(path), placeOf(path), '', doc?.summary ?? '');
  for (const { path, title, summary } of project.pages) add(title, 'page', urls.page(path), '', '', summary);
  return index;
}
