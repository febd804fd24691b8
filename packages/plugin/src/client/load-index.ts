import type { SearchKind } from '#render';
import type { SearchIndex } from '../views/types.js';
import { fetchFile } from './fetch-file.js';

export interface Hit {
  name: string;
  kind: SearchKind;
  /** The kind in the page's language. */
  kindLabel: string;
  href: string;
  place: string;
  signature: string;
  summary: string;
  /** The summary is derived from the code. */
  isGist?: true;
  /** Says so, in the page's language. */
  gistNote?: string;
  /** What else finds it, such as a motor's full name and its PV. */
  aliases?: string[];
}

/** In a live preview the index changes under the page. */
const MAX_AGE_MS = process.env.NODE_ENV === 'production' ? Number.POSITIVE_INFINITY : 2000;

let loaded: { key: string; at: number; hits: Promise<Hit[]> } | undefined;

export function toHits({ pages, entries, labels = {} }: SearchIndex): Hit[] {
  return entries.map(([name, kind, page, anchor, signature, summary, aliases, isGist]) => {
    const [href = '', place = ''] = pages[page] ?? [];
    return {
      name,
      kind,
      kindLabel: labels[kind] ?? kind,
      place,
      summary,
      isGist: isGist && true,
      gistNote: isGist && labels.gist,
      aliases,
      signature: signature || name,
      href: anchor === null ? href : `${href}#${anchor || name}`,
    };
  });
}

async function fetchHits(url: string): Promise<Hit[]> {
  // Its address never changes, so the browser must ask whether its copy is still good.
  const response = await fetchFile(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url} answers ${response.status}.`);
  return toHits(await response.json());
}

export function loadIndex(urls: string[]): Promise<Hit[]> {
  const key = urls.join('\n');
  if (loaded?.key === key && Date.now() - loaded.at < MAX_AGE_MS) return loaded.hits;
  const hits = Promise.all(urls.map(fetchHits)).then((parts) => parts.flat());
  loaded = { key, at: Date.now(), hits };
  hits.catch(() => {
    loaded = undefined;
  });
  return hits;
}
