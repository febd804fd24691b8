import { type Diagnostic, type Project, type SourceFile, sortDiagnostics, withoutIgnored } from '#semantics';
import { findBadIgnoreComments } from './bad-ignore-comments.js';
import { CODE_RULES } from './code/index.js';
import { runCodeRules } from './code/run.js';
import { compareFindings, type Fingerprint, fingerprintOf } from './known-findings.js';

function findInFile(project: Project, file: SourceFile): (Fingerprint & { finding: Diagnostic })[] {
  const rules = CODE_RULES.filter(({ level }) => level !== 'off');
  const found = [
    ...file.diagnostics.filter(({ id }) => id === 'syntax-error'),
    ...runCodeRules(rules, { file, project, nameOf: (path) => path }),
    ...findBadIgnoreComments(file),
  ];
  const lines = file.text.split('\n');
  return sortDiagnostics(withoutIgnored(found, () => file)).map((finding) => ({
    ...fingerprintOf(finding, lines[finding.line - 1] ?? '', file),
    finding,
  }));
}

/** The bugs in one file of `project` that the same file did not have in `before`. No other file is checked. */
export function findNewBugs(before: Project, project: Project, file: SourceFile): Diagnostic[] {
  const found = findInFile(project, file);
  const old = found.length > 0 && before.files.find(({ path }) => path === file.path);
  return compareFindings(old ? findInFile(before, old) : [], found).fresh.map(({ finding }) => finding);
}
