import leven from 'leven';
import { compareText } from '#queries';

/** No name is this long, and the cost of a comparison is the square of the length. */
const MAX_LENGTH = 200;

/** The nearest names, three at most, that a typo could have turned into `wanted`. */
export function nearNames(wanted: string, names: Iterable<string>): string[] {
  if (wanted.length > MAX_LENGTH) return [];
  const lower = wanted.toLowerCase();
  const maxDistance = Math.min(3, Math.max(1, Math.round(wanted.length / 3)));
  const near: { name: string; distance: number }[] = [];
  // Each typo changes one piece at most, so a near name contains one of the pieces unchanged. Testing that first avoids
  // most comparisons, which matters when there are thousands of broken references and thousands of names.
  const edge = (index: number): number => Math.round((index * lower.length) / (maxDistance + 1));
  const pieces = Array.from({ length: maxDistance + 1 }, (_, index) => lower.slice(edge(index), edge(index + 1)));
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) > maxDistance || name === wanted) continue;
    const other = name.toLowerCase();
    if (!pieces.some((piece) => other.includes(piece))) continue;
    const distance = leven(lower, other, { maxDistance: maxDistance + 1 });
    if (distance <= maxDistance) near.push({ name, distance });
  }
  // A name with a leading underscore is internal, and seldom the one meant.
  const isUnlikely = (name: string): number => Number(name.startsWith('_') !== wanted.startsWith('_'));
  near.sort(
    (a, b) => a.distance - b.distance || isUnlikely(a.name) - isUnlikely(b.name) || compareText(a.name, b.name),
  );
  return near
    .filter(({ distance }) => distance === near[0]?.distance)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** The question that suggests `names`, or `otherwise` if there are none. */
export function didYouMean(names: string[], otherwise = ''): string {
  return names.length > 0 ? `Did you mean ${names.map((name) => `"${name}"`).join(' or ')}?` : otherwise;
}
