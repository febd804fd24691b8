import { matchGlobs } from '#semantics';
import { parseSignature } from './signature.js';

/** Returns a test of whether a reference's target is on the ignore list, whose entries are names or globs such as `esrf_*`. */
export function createIgnoreList(patterns: string[]): (target: string) => boolean {
  if (patterns.length === 0) return () => false;
  const matches = matchGlobs(patterns);
  return (target) => [target, parseSignature(target).name].some((text) => patterns.includes(text) || matches(text));
}
