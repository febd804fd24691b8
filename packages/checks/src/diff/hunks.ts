import { diffArrays } from 'diff/lib/diff/array.js';
import type { DiffLine, Hunk } from './types.js';

/** Two lines are the same if their keys are. */
export interface KeyedLine {
  line: number | null;
  text: string;
  key: string;
}

const CONTEXT = 2;
/** The search is quadratic in the edits. Beyond this, all old lines count as removed and all new ones as added. */
const MAX_EDITS = 1000;

function markLines(old: KeyedLine[], now: KeyedLine[]): DiffLine[] {
  const keysOf = (lines: KeyedLine[]): string[] => lines.map(({ key }) => key);
  const runs = diffArrays(keysOf(old), keysOf(now), { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, count: old.length },
    { removed: false, added: true, count: now.length },
  ];
  let [inOld, inNew] = [0, 0];
  return runs.flatMap(({ added, removed, count }) => {
    const lines = removed ? old.slice(inOld, inOld + count) : now.slice(inNew, inNew + count);
    if (!added) inOld += count;
    if (!removed) inNew += count;
    const mark = added ? '+' : removed ? '-' : ' ';
    return lines.map(({ line, text }) => ({ mark, line, text }));
  });
}

export function toHunks(old: KeyedLine[], now: KeyedLine[]): Hunk[] {
  const marked = markLines(old, now);
  const isNearChange = (at: number): boolean =>
    marked.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some(({ mark }) => mark !== ' ');
  const hunks: Hunk[] = [];
  for (const [at, line] of marked.entries()) {
    if (!isNearChange(at)) continue;
    if (at === 0 || !isNearChange(at - 1)) hunks.push({ lines: [] });
    hunks.at(-1)?.lines.push(line);
  }
  return hunks;
}
