import { counted } from '#render';
import type { Diagnostic, Severity } from '#semantics';

/** From the gravest. */
export const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

/** The counts that the closing line begins with. `noun` is what to say there are none of. */
export function summaryOf(findings: Diagnostic[], files: number, noun: string): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? [counted(length, severity === 'info' ? 'note' : severity)] : [];
  });
  return `Checked ${counted(files, 'file')}: ${counts.join(', ') || `no ${noun}`}.`;
}

/** Says how many of the notes `--strict` would make fail, if any. `wouldFail` tells those. */
export function strictHint(findings: Diagnostic[], wouldFail: (note: Diagnostic) => boolean): string | null {
  const notes = findings.filter(({ severity }) => severity === 'info');
  const { length } = notes.filter(wouldFail);
  if (length === 0) return null;
  if (length < findings.length)
    return `--strict makes ${length < notes.length ? `${length} of ` : ''}the ${notes.length === 1 ? 'note' : 'notes'} fail.`;
  return `--strict makes ${length === 1 ? 'it' : 'them'} fail.`;
}
