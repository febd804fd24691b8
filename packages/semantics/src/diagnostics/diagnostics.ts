import { compareText } from '#queries';
import { MAX_DIAGNOSTICS_PER_FILE } from '../limits.js';
import type { Diagnostic } from '../model/types.js';
import { type FaultId, READER_RULES } from './reader-faults.js';
import { severityOf } from './rule.js';

/** A problem as a reader reports it. Its level comes from its rule, not from the reader. */
export interface Fault extends Omit<Diagnostic, 'id' | 'severity'> {
  id: FaultId;
}

const SEVERITIES = new Map(READER_RULES.map((rule) => [rule.id, severityOf(rule)]));

/** Turns a reported problem into a diagnostic with the level of its rule. */
export function toDiagnostic({ id, file, line, column, endLine, endColumn, message }: Fault): Diagnostic {
  const end = endColumn !== undefined && { endLine, endColumn };
  return { id, severity: SEVERITIES.get(id) ?? 'warning', file, line, column, ...end, message };
}

/** A diagnostic about a file as a whole. */
export function fileDiagnostic(id: FaultId, file: string, message: string): Diagnostic {
  return toDiagnostic({ id, file, line: 1, column: 1, message });
}

/** The diagnostic that replaces the first problem that is not listed. */
export function tooManyFaults({ file, line, column }: Pick<Diagnostic, 'file' | 'line' | 'column'>): Fault {
  const message = `This file has more than ${MAX_DIAGNOSTICS_PER_FILE} problems; the rest are not listed. Fix the first ones, and look again.`;
  return { id: 'too-many-faults', file, line, column, message };
}

export function sortDiagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
}

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'it does not exist'],
  ['ENOTDIR', 'it does not exist'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ELOOP', 'its links form a loop'],
]);

/** A system error in words, and without the absolute path that Node puts in its message. */
export function describeError(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? (SYSTEM_ERRORS.get(code) ?? `the system answers ${code}`) : message;
}

/** Shows control characters, which a terminal would obey, as `\x1b` and the like. Tabs and line feeds stay. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (char) => {
    const code = char.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** One line, safe to print: `file:line:column: severity: message [id]`. */
export function formatDiagnostic({ file, line, column, severity, message, id }: Diagnostic): string {
  return printable(`${file}:${line}:${column}: ${severity}: ${message} [${id}]`).replaceAll('\n', '\\n');
}
