import { codeOf, type Diagnostic, MAX_DIAGNOSTICS_PER_FILE, severityOf } from '#semantics';
import type { CodeInput, CodeRule } from './code-rule.js';

/** Lines with syntax errors get no findings. If two findings start at the same offset, the first rule's is kept. */
export function runCodeRules(rules: CodeRule[], given: Omit<CodeInput, 'code'>): Diagnostic[] {
  const { file } = given;
  const code = codeOf(file);
  const { lines, diagnostics } = code.parsed;
  const brokenLines = new Set(diagnostics.map(({ line }) => line));
  const starts = new Set<number>();
  const found: Diagnostic[] = [];
  for (const rule of rules) {
    for (const { start, end, message } of rule.find({ code, ...given })) {
      const { line, column, endLine } = lines.span(start, end);
      if (brokenLines.has(line) || starts.has(start)) continue;
      starts.add(start);
      const endColumn = end - (lines.starts[endLine - 1] ?? 0) + 1;
      const finding = {
        id: rule.id,
        severity: severityOf(rule),
        file: file.path,
        line,
        column,
        endLine,
        endColumn,
        message,
      };
      if (found.push(finding) === MAX_DIAGNOSTICS_PER_FILE) return found;
    }
  }
  return found;
}
