import leven from 'leven';
import type { SearchKind } from '#render';
import type { Hit } from './load-index.js';
import { fold, stemsOf } from './search-words.js';

/** Among equal matches, a chain comes first. Then comes what can be called, in the order of the index. */
const KIND_ORDER: SearchKind[] = ['chain', 'several', 'macro', 'function', 'def', 'rdef'];

/** The edit distance from the query to the text, where a swap of neighbours counts as one. It is exact up to `reach`. */
function distance(query: string, text: string, reach: number): number {
  if (Math.abs(text.length - query.length) > reach) return Number.POSITIVE_INFINITY;
  let at = 0;
  while (at < query.length && query[at] === text[at]) at++;
  const swapped = query.slice(0, at) + query.charAt(at + 1) + query.charAt(at) + query.slice(at + 2);
  return swapped === text ? 1 : leven(query, text, { maxDistance: reach + 1 });
}

/** The edit distance to a name, or, at half an edit more, to a stretch of it that begins at one of its words. */
function nameDistance(query: string, name: string, reach: number): number {
  let least = distance(query, name, reach);
  const first = query.charAt(0);
  for (let at = name.indexOf(first); at >= 0 && query.length >= 5; at = name.indexOf(first, at + 1)) {
    if (/[a-z]/.test(name.charAt(at - 1))) continue;
    for (const more of [-1, 0, 1])
      least = Math.min(least, distance(query, name.slice(at, at + query.length + more), reach) + 0.5);
  }
  return least;
}

/** Whether a PV is one that the pattern, such as `{prefix}:mode`, may stand for. EPICS takes no field for `.VAL`. */
function fitsPattern(pv: string, pattern: string): boolean {
  const [name = '', shape = ''] = [pv, pattern].map((text) => text.replace(/\.val$/, ''));
  const parts = shape.split(/\{[^{}]*\}/);
  if (parts.join('').length < 3 || !name.startsWith(parts[0] ?? '') || !name.endsWith(parts.at(-1) ?? '')) return false;
  let at = 0;
  for (const part of parts) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return parts.length > 1 || name === shape;
}

/** Lower is better; null is no match. */
function score(hit: Hit, query: string, lower: string, words: string[], stems: string[]): number | null {
  const name = fold(hit.name);
  if (hit.name === query) return 0;
  // A hidden name is found only by someone who knows it.
  if (hit.kind === 'hidden') return null;
  if (name === lower) return 1;
  const aliases = hit.aliases?.map(fold);
  if (aliases?.includes(lower)) return 1.5;
  if (name.startsWith(lower)) return 2;
  if (name.includes(lower)) return 3;
  // A query may go on past a motor's PV, to one of its fields.
  if (aliases?.some((alias) => alias.includes(lower) || lower.startsWith(`${alias}.`))) return 3.5;
  if (words.every((word) => name.includes(word))) return 4;
  if (hit.kind === 'PV' && lower.includes(':') && fitsPattern(lower, name)) return 4.5;
  const reach = lower.length < 3 ? 0 : Math.min(2, Math.ceil(lower.length / 4));
  const edits = reach > 0 ? nameDistance(lower, name, reach) : Number.POSITIVE_INFINITY;
  if (edits <= 1) return 5;
  const text = `${name} ${fold(hit.summary)}`;
  if (words.every((word) => text.includes(word))) return 6;
  if (stems.every((stem) => text.includes(stem))) return 6.25;
  return edits <= reach ? 6 + edits : null;
}

/** The exact name first, then names that hold the query, near misses, and summaries that hold its words. */
export function rank(hits: Hit[], typed: string, limit: number): Hit[] {
  const query = typed.trim().replace(/^["']|["']$|\(\)$|\[\]$/g, '');
  const lower = fold(query).trim();
  if (!lower) return [];
  const words = lower.split(/\s+/);
  const stems = stemsOf(words);
  const orderOf = ({ kind }: Hit): number => (KIND_ORDER.includes(kind) ? Math.min(1, KIND_ORDER.indexOf(kind)) : 2);
  return hits
    .flatMap((hit) => {
      const points = score(hit, query, lower, words, stems);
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
