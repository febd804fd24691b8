import type { Invocation, Point } from './handlers.js';
import { MAX_DIAGNOSTICS } from './limits.js';

export type Severity = 'error' | 'warning' | 'info';

export type RstDiagnosticId =
  | 'rst-bad-directive'
  | 'rst-bad-role'
  | 'rst-bad-substitution'
  | 'rst-bad-table'
  | 'rst-bad-target'
  | 'rst-bad-title'
  | 'rst-duplicate-name'
  | 'rst-file-refused'
  | 'rst-internal-error'
  | 'rst-limit-exceeded'
  | 'rst-missing-blank-line'
  | 'rst-missing-literal-block'
  | 'rst-raw-refused'
  | 'rst-too-many-problems'
  | 'rst-unclosed-markup'
  | 'rst-unexpected-indent'
  | 'rst-unknown-directive'
  | 'rst-unknown-footnote'
  | 'rst-unknown-option'
  | 'rst-unknown-role'
  | 'rst-unknown-substitution'
  | 'rst-unknown-target'
  | 'rst-unsafe-url';

export interface RstDiagnostic {
  /** An `RstDiagnosticId`, or whatever id a custom handler reported. */
  id: string;
  severity: Severity;
  line: number;
  column: number;
  message: string;
}

/** Collects the problems of one document, up to a number that someone might read. */
export class Diagnostics {
  private readonly found: RstDiagnostic[] = [];

  warn(id: RstDiagnosticId, at: Point, message: string): void {
    this.add(id, at, message, 'warning');
  }

  add(id: string, { line, column }: Point, message: string, severity: Severity): void {
    if (this.found.length < MAX_DIAGNOSTICS) {
      this.found.push({ id, severity, line, column, message });
    } else if (this.found.length === MAX_DIAGNOSTICS) {
      const message = `Only ${MAX_DIAGNOSTICS} problems are listed for this text. Mend those to see the rest.`;
      this.found.push({ id: 'rst-too-many-problems' satisfies RstDiagnosticId, severity, line, column, message });
    }
  }

  /** The `report` function of a directive or role. */
  reporterAt(at: Point): Invocation['report'] {
    return (id, message, severity = 'warning') => this.add(id, at, message, severity);
  }

  /** Records an exception. A fault in a handler, or in the parser, must not cost the rest of the documentation. */
  crashed(at: Point, what: string, error: unknown): void {
    const reason = error instanceof Error ? error.message : String(error);
    const message = `Reading ${what} failed (${reason}), so it is shown as written. Please report this as a bug.`;
    this.add('rst-internal-error' satisfies RstDiagnosticId, at, message, 'error');
  }

  inSourceOrder(): RstDiagnostic[] {
    return this.found.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }
}

/** Source text as a message cites it: on one line, and short. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 59)}…` : text;
  return `"${short.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}
