import leven from 'leven';
import { compareText } from '../sorting.js';

/** The nearest names, three at most, that a slip of the hand could have turned into `wanted`. */
export function nearNames(wanted: string, names: Iterable<string>): string[] {
  const lower = wanted.toLowerCase();
  const reach = Math.min(3, Math.max(1, Math.round(wanted.length / 3)));
  const near: { name: string; distance: number }[] = [];
  for (const name of names) {
    if (name === wanted || Math.abs(name.length - wanted.length) > reach) continue;
    const distance = leven(lower, name.toLowerCase(), { maxDistance: reach + 1 });
    if (distance <= reach) near.push({ name, distance });
  }
  near.sort((a, b) => a.distance - b.distance || compareText(a.name, b.name));
  return near
    .filter(({ distance }) => distance === near[0]?.distance)
    .slice(0, 3)
    .map(({ name }) => name);
}
