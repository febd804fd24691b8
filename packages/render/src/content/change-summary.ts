import type { Change } from '#checks';
import { groupBy } from '#queries';
import type { Words } from '../language.js';

/** In the order in which the summary counts them. */
const KINDS = ['removed', 'renamed', 'usage', 'effects', 'code', 'added', 'moved', 'docs', 'copies'] as const;

/** Copies are counted and listed apart from what is truly added or removed. */
export const kindOf = (change: Change): (typeof KINDS)[number] =>
  'isCopy' in change && change.isCopy ? 'copies' : change.change;

export function summaryOf(changes: Change[], words: Words): string {
  if (changes.length === 0) return words.say('changes.none');
  const byKind: Map<string, Change[]> = groupBy(changes, kindOf);
  const counts = KINDS.flatMap((kind) => {
    const count = byKind.get(kind)?.length;
    return count ? words.count(`changes.count.${kind}`, count) : [];
  });
  const broken = new Map(changes.flatMap(({ breaks }) => breaks).map((call) => [`${call.line} ${call.file}`, call]));
  const inBatch = [...broken.values()].filter(({ inBatchFile }) => inBatchFile).length;
  const where = inBatch > 0 ? words.count('changes.inBatch', inBatch) : words.say('changes.noneInBatch');
  const breaks =
    broken.size > 0 ? words.count('changes.breaks', broken.size, { inBatch: where }) : words.say('changes.breaksNone');
  return `${breaks} ${words.say('changes.counts', { counts: counts.join(', ') })}`;
}
