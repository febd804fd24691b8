import type { SourceFile } from '../model/source-file.js';
import type { Diagnostic } from '../model/types.js';

/** Leaves out what a `# specdoc-ignore` comment in its file silences. */
export function withoutIgnored(
  diagnostics: Diagnostic[],
  fileOf: (path: string) => SourceFile | undefined,
): Diagnostic[] {
  const isIgnored = ({ id, file, line }: Diagnostic): boolean | undefined =>
    fileOf(file)?.facts.ignoreComments.some(
      ({ from, to, words }) => from <= line && line <= to && words.some(({ text }) => text === id),
    );
  return diagnostics.filter((diagnostic) => !isIgnored(diagnostic));
}
