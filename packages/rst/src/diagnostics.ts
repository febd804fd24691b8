import { cutAt } from './cut.js';
import type { Invocation, Point, Severity } from './handlers.js';
import { MAX_DIAGNOSTICS } from './limits.js';

/** The level of each of the parser's own diagnostics. */
export const RST_LEVELS = {
  'rst-bad-directive': 'warning',
  'rst-bad-role': 'warning',
  'rst-bad-substitution': 'warning',
  'rst-bad-table': 'warning',
  'rst-bad-target': 'warning',
  'rst-bad-title': 'warning',
  'rst-duplicate-name': 'warning',
  'rst-file-refused': 'warning',
  'rst-internal-error': 'error',
  'rst-limit-exceeded': 'warning',
  'rst-missing-blank-line': 'warning',
  'rst-missing-literal-block': 'warning',
  'rst-raw-refused': 'warning',
  'rst-too-many-problems': 'warning',
  'rst-unclosed-markup': 'warning',
  'rst-unexpected-indent': 'warning',
  'rst-unknown-directive': 'warning',
  'rst-unknown-footnote': 'warning',
  'rst-unknown-option': 'warning',
  'rst-unknown-role': 'warning',
  'rst-unknown-substitution': 'warning',
  'rst-unknown-target': 'warning',
  'rst-unsafe-url': 'warning',
} as const satisfies Record<string, Severity>;

export type RstDiagnosticId = keyof typeof RST_LEVELS;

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
    this.add(id, at, message, RST_LEVELS[id]);
  }

  private add(id: string, { line, column }: Point, message: string, severity: Severity): void {
    if (this.found.length < MAX_DIAGNOSTICS) {
      this.found.push({ id, severity, line, column, message });
    } else if (this.found.length === MAX_DIAGNOSTICS) {
      const message = `Only ${MAX_DIAGNOSTICS} problems are listed for this text. Fix those to see the rest.`;
      const last = 'rst-too-many-problems';
      this.found.push({ id: last, severity: RST_LEVELS[last], line, column, message });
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
    this.warn('rst-internal-error', at, message);
  }

  inSourceOrder(): RstDiagnostic[] {
    return this.found.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }
}

/** Source text as a message cites it: on one line, and short. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${cutAt(text, 59)}…` : text;
  return `"${short.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}
