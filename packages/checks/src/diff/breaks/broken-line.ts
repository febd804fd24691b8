import { indexLines } from '#parser';
import { memoize } from '#queries';
import { type SourceFile, type SpecObject, shorten } from '#semantics';
import type { BrokenCall } from '../types.js';

/** A line of the new tree that no longer works. */
export interface BrokenLine {
  file: SourceFile;
  line: number;
  macro: SpecObject | null;
  /** The macro or file whose change broke the line. It is from the old tree if it was removed, else from the new one. */
  cause: SpecObject | SourceFile;
  /** The macro that the line calls, if the error is further down the chain of calls. */
  through: string | null;
}

const linesByFile = memoize(({ text }: SourceFile) => indexLines(text));

export function toBrokenCall({ file, line, macro, through }: BrokenLine): BrokenCall {
  const { starts } = linesByFile(file);
  const code = shorten(file.text.slice(starts[line - 1], starts[line]));
  return { file: file.path, line, macro: macro?.name ?? null, inBatchFile: file.kind === 'batch', code, through };
}
