import { useEffect, useState } from 'react';
import { type Hit, loadIndex } from './load-index.js';
import { useIndexUrls } from './use-index.js';

export type { Hit };

const MAX_HITS = 40;

export interface Search {
  /** The query that the hits answer, which trails the one being typed. */
  query: string;
  hits: Hit[];
  failed: boolean;
}

/** Nothing is loaded until `active` is true. */
export function useSearch(query: string, active: boolean): Search {
  const urls = useIndexUrls().join('\n');
  const [search, setSearch] = useState<Search>({ query: '', hits: [], failed: false });
  useEffect(() => {
    if (!active) return;
    let isCurrent = true;
    Promise.all([import('./rank.js'), loadIndex(urls.split('\n'))]).then(
      ([{ rank }, hits]) => isCurrent && setSearch({ query, hits: rank(hits, query, MAX_HITS), failed: false }),
      () => isCurrent && setSearch({ query, hits: [], failed: true }),
    );
    return () => {
      isCurrent = false;
    };
  }, [query, active, urls]);
  return search;
}
