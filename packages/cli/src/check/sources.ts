import { type Fingerprint, fingerprintOf } from '#checks';
import type { Diagnostic, Project } from '#semantics';
import { readText } from '#workspace';
import { createShellNamer } from '../input.js';

/** The text behind findings whose files have the shell's names. */
export interface Sources {
  lineOf(finding: Diagnostic): string;
  fingerprintOf(finding: Diagnostic): Fingerprint;
}

export function createSources(project: Project): Sources {
  const nameOf = createShellNamer(project);
  const macroFiles = new Map(project.files.map((file) => [nameOf(file.path), file]));
  /** Findings come file by file, so one file's lines are enough to keep. */
  let last: { file: string; lines: string[] } | undefined;

  function lineOf({ file, line }: Diagnostic): string {
    if (last?.file !== file) {
      const read = macroFiles.get(file) ?? readText(file, project.options.encoding);
      last = { file, lines: 'text' in read ? read.text.split('\n') : [] };
    }
    return last.lines[line - 1] ?? '';
  }
  return { lineOf, fingerprintOf: (finding) => fingerprintOf(finding, lineOf(finding), macroFiles.get(finding.file)) };
}
