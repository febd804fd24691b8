import type { SourceFile } from '../model/source-file.js';
import type { Diagnostic } from '../model/types.js';

/** Leaves out what a `# specdoc-ignore` comment in one of the files silences. */
export function withoutIgnored(diagnostics: Diagnostic[], files: SourceFile[]): Diagnostic[] {
  const comments = new Map(files.map(({ path, facts }) => [path, facts.ignoreComments]));
  const isIgnored = ({ id, file, line }: Diagnostic): boolean | undefined =>
    comments
      .get(file)
      ?.some(({ from, to, words }) => from <= line && line <= to && words.some(({ text }) => text === id));
  return diagnostics.filter((diagnostic) => !isIgnored(diagnostic));
}
