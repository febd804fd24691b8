// Recognises a finding after its file has been edited. Line numbers move, and messages quote line numbers and
// suggestions, so neither is compared.
import { groupBy } from '#queries';
import { cutAt } from '#rst';
import { type Diagnostic, isMacroKind, type SourceFile } from '#semantics';
import { ruleOf } from './index.js';

export interface Fingerprint {
  file: string;
  rule: string;
  /** The macro that holds the finding. Empty outside any. */
  macro: string;
  /** Its line, with single spaces. Empty for a finding about a file as a whole. */
  code: string;
}

const MAX_CODE_LENGTH = 200;

/** `sourceLine` is the text of the finding's line, and `file` the macro file that holds it, if it is in one. */
export function fingerprintOf(finding: Diagnostic, sourceLine: string, file?: SourceFile): Fingerprint {
  const { id, line } = finding;
  if (ruleOf(id)?.group === 'Files and options') return { file: finding.file, rule: id, macro: '', code: '' };
  const macro = file?.objects.find((each) => isMacroKind(each.kind) && each.line <= line && line <= each.endLine);
  const code = cutAt(sourceLine.replace(/\s+/g, ' ').trim(), MAX_CODE_LENGTH);
  return { file: finding.file, rule: id, macro: macro?.name ?? '', code };
}

/** The items of each list that have no partner with the same key in the other list. */
function unpaired<Found extends Fingerprint>(
  [known, found]: [Fingerprint[], Found[]],
  keyOf: (each: Fingerprint) => string,
): [Fingerprint[], Found[]] {
  const left = groupBy(known, keyOf);
  const fresh = found.filter((each) => !left.get(keyOf(each))?.pop());
  return [[...left.values()].flat(), fresh];
}

/**
 * Each known finding matches at most one found one, so a second copy is fresh. Findings are paired within a macro first,
 * to distinguish the copy from the original. The rest are paired within their file, so that a macro may be renamed.
 */
export function compareFindings<Found extends Fingerprint>(
  known: Fingerprint[],
  found: Found[],
): { fresh: Found[]; gone: Fingerprint[] } {
  const inFile = ({ file, rule, code }: Fingerprint): string => JSON.stringify([file, rule, code]);
  const inMacro = (each: Fingerprint): string => inFile(each) + each.macro;
  const [gone, fresh] = unpaired(unpaired([known, found], inMacro), inFile);
  return { fresh, gone };
}
