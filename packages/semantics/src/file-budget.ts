import type { Fault } from './diagnostics/diagnostics.js';
import { MAX_REPEATED_LENGTH, MAX_RST_LENGTH, MAX_RST_LINES } from './limits.js';
import { shorten } from './shorten.js';

/** Tracks the limits for a whole file. Each method returns whether the amount still fits, and if so subtracts it. */
export interface FileBudget {
  /** For a comment or a value that is shown again for another name. The first refusal is reported at `line`. */
  mayRepeat(length: number, line: number): boolean;
  mayParseRst(length: number, lines: number): boolean;
}

export function createFileBudget(fileLength: number, report: (fault: Omit<Fault, 'file'>) => void): FileBudget {
  let repeats = fileLength + MAX_REPEATED_LENGTH;
  let hasRefused = false;
  let rstLength = MAX_RST_LENGTH;
  let rstLines = MAX_RST_LINES;
  return {
    mayRepeat(length, line) {
      if (length <= repeats) {
        repeats -= length;
        return true;
      }
      const message = 'So many names share one long comment or value that it is not repeated for all. Shorten it.';
      if (!hasRefused) report({ id: 'too-much-repetition', line, column: 1, message });
      hasRefused = true;
      return false;
    },
    mayParseRst(length, lines) {
      if (length > rstLength || lines > rstLines) return false;
      rstLength -= length;
      rstLines -= lines;
      return true;
    },
  };
}

/** Up to this length, a text costs no more than the rest of its object. */
const SHORT = 200;

/** The source of a value, which several names may share, cut short if the file may repeat no more. */
export function limitSource(source: string, line: number, { mayRepeat }: FileBudget): string {
  return source.length <= SHORT || mayRepeat(source.length, line) ? source : shorten(source);
}
