import leven from 'leven';
import type { Hit } from './load-index.js';

/** Among equal matches, the places that answer for a whole name come first, then what can be called. */
const KIND_ORDER = ['chain', 'several', 'macro', 'function', 'def', 'rdef'];

/** How many slips turn the query into the name or its beginning, where a swap of neighbours is one. */
function slips(query: string, name: string, reach: number): number {
  const distance = (text: string): number => {
    if (Math.abs(text.length - query.length) > reach) return Number.POSITIVE_INFINITY;
    const at = [...query].findIndex((char, index) => char !== text[index]);
    const swapped = query.slice(0, at) + query.charAt(at + 1) + query.charAt(at) + query.slice(at + 2);
    return swapped === text ? 1 : leven(query, text, { maxDistance: reach + 1 });
  };
  return Math.min(
    distance(name),
    query.length >= 5 ? distance(name.slice(0, query.length)) + 0.5 : Number.POSITIVE_INFINITY,
  );
}

/** Lower is better; null is no match. */
function score(hit: Hit, query: string, lower: string, words: string[]): number | null {
  const name = hit.name.toLowerCase();
  if (hit.name === query) return 0;
  // A hidden name is found only by someone who knows it.
  if (hit.kind === 'hidden') return null;
  if (name === lower) return 1;
  if (name.startsWith(lower)) return 2;
  if (name.includes(lower)) return 3;
  if (words.every((word) => name.includes(word))) return 4;
  const reach = lower.length < 3 ? 0 : Math.min(2, Math.ceil(lower.length / 4));
  const distance = reach > 0 ? slips(lower, name, reach) : Number.POSITIVE_INFINITY;
  if (distance <= 1) return 5;
  const text = `${name} ${hit.summary.toLowerCase()}`;
  if (words.every((word) => text.includes(word))) return 6;
  return distance <= reach ? 6 + distance : null;
}

/** The exact name first, then names that hold the query, near misses, and summaries that hold its words. */
export function rank(hits: Hit[], typed: string, limit: number): Hit[] {
  const query = typed.trim().replace(/^["']|["']$|\(\)$|\[\]$/g, '');
  const lower = query.toLowerCase();
  if (!query) return [];
  const words = lower.split(/\s+/);
  const orderOf = ({ kind }: Hit): number => (KIND_ORDER.includes(kind) ? Math.min(2, KIND_ORDER.indexOf(kind)) : 3);
  return hits
    .flatMap((hit) => {
      const points = score(hit, query, lower, words);
      return points === null ? [] : [{ hit, points }];
    })
    .sort(
      (a, b) =>
        a.points - b.points ||
        a.hit.name.length - b.hit.name.length ||
        a.hit.name.localeCompare(b.hit.name) ||
        orderOf(a.hit) - orderOf(b.hit),
    )
    .slice(0, limit)
    .map(({ hit }) => hit);
}
