import { compareText, groupBy } from '#queries';
import type { Project, SourceFile, SpecObject } from '#semantics';
import type { BrokenCall } from '../types.js';
import { findBrokenBatchCalls } from './batch-calls.js';
import { type BrokenLine, toBrokenCall } from './broken-line.js';
import { findMissingFiles } from './missing-files.js';
import { findMissingMacros } from './missing-macros.js';
import { findRefusedCalls } from './refused-calls.js';

export type Breaks = Map<BrokenLine['cause'], BrokenCall[]>;

/** Each line once, and those of batch files first. */
function toCalls(lines: BrokenLine[]): BrokenCall[] {
  return [...groupBy(lines, ({ file, line }) => `${line} ${file.path}`).values()]
    .flatMap((same) => same.slice(0, 1).map(toBrokenCall))
    .sort((a, b) => Number(b.inBatchFile) - Number(a.inBatchFile) || compareText(a.file, b.file) || a.line - b.line);
}

/** The lines that no longer work, grouped by cause: a removed macro or file, or a new macro that refuses the call. */
export function findBreaks(
  old: Project,
  now: Project,
  changed: Set<SpecObject>,
  partners: Map<SourceFile, SourceFile>,
): Breaks {
  const direct = [
    ...findMissingMacros(old, now),
    ...findMissingFiles(old, now),
    ...findRefusedCalls(old, now, changed, partners),
  ];
  const byCause = groupBy([...direct, ...findBrokenBatchCalls(now, direct)], ({ cause }) => cause);
  return new Map([...byCause].map(([cause, lines]) => [cause, toCalls(lines)]));
}
