import { clipped, searchEntries, searchLabels } from '#render';
import type { Site } from '../site.js';
import type { SearchIndex } from './types.js';

/** The entries that search can find, packed so that no page's address and no name is repeated. */
export function toSearchIndex(site: Site): SearchIndex {
  const index: SearchIndex = { pages: [], entries: [], labels: searchLabels(site.words) };
  const pageNumbers = new Map<string, number>();
  for (const entry of searchEntries(site, site.indexesProse ? site.declarations : [])) {
    const { name, kind, href, place = '', signature = '', summary, aliases = [], isGist, standing } = entry;
    if (href === null) continue;
    const [page = '', anchor = null] = href.split('#');
    if (!pageNumbers.has(page)) pageNumbers.set(page, index.pages.push([page, place]) - 1);
    const unlessName = (text: string): string => (text === name ? '' : text);
    const packed: SearchIndex['entries'][number] = [
      name,
      kind,
      pageNumbers.get(page) ?? 0,
      anchor && unlessName(anchor),
      unlessName(clipped(signature, 160)),
      clipped(standing ? `(${standing}) ${summary}` : summary, 240),
    ];
    if (aliases.length > 0 || isGist) packed[6] = aliases;
    if (isGist) packed[7] = 1;
    index.entries.push(packed);
  }
  return index;
}
