import { isBatchSample, readSample, type Sample } from '#semantics';
import type { FoundFile } from './discover.js';
import { readBeginning, stampOf, statsOf } from './read-text.js';

/** Only this much of a file is read to decide whether it is a batch file. */
const SAMPLE_BYTES = 16 * 1024;

function sampleOf(absolutePath: string, encoding: string | null): Sample | null {
  const text = readBeginning(absolutePath, SAMPLE_BYTES, encoding);
  return text === null ? null : readSample(text);
}

/** Picks the batch files among the candidates, given the tree's macros. It looks again only at those that have changed. */
export function createBatchFinder(
  encoding: string | null,
): (candidates: FoundFile[], macros: () => ReadonlySet<string>) => FoundFile[] {
  let known = new Map<string, { stamp: string; sample: Sample | null }>();
  return (candidates, macros) => {
    known = new Map(
      candidates.map(({ absolutePath }) => {
        const stamp = stampOf(statsOf(absolutePath));
        const last = known.get(absolutePath);
        return [absolutePath, last?.stamp === stamp ? last : { stamp, sample: sampleOf(absolutePath, encoding) }];
      }),
    );
    return candidates.filter(({ absolutePath }) => {
      const sample = known.get(absolutePath)?.sample;
      return sample && isBatchSample(sample, macros());
    });
  };
}
