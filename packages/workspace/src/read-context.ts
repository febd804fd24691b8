// Gives the readers of one file their context.
import type { ReadContext } from '#docs';
import {
  createFileBudget,
  type Diagnostic,
  describeError,
  fileDiagnostic,
  MAX_DIAGNOSTICS_PER_FILE,
  toDiagnostic,
  tooManyFaults,
} from '#semantics';
import type { InputFile, ReadSettings } from './input.js';

/** A stage of reading has its own limits and its own problems, so that no stage depends on which others have run. */
export interface Stage {
  context: ReadContext;
  diagnostics: Diagnostic[];
  /** Whether it has looked at other files, so that its result does not follow from the file's text alone. */
  usesOtherFiles: boolean;
}

/**
 * Keeps as many of a file's problems as someone might read. Notes, whose level is `info`, are counted apart and then
 * dropped in silence, so that no number of them hides an error or fails a check.
 */
function createLimiter(kept: Diagnostic[]): (diagnostic: Diagnostic) => void {
  let [faults, notes] = [0, 0];
  return (diagnostic) => {
    const isNote = diagnostic.severity === 'info';
    const earlier = isNote ? notes++ : faults++;
    if (earlier < MAX_DIAGNOSTICS_PER_FILE) kept.push(diagnostic);
    else if (earlier === MAX_DIAGNOSTICS_PER_FILE && !isNote) kept.push(toDiagnostic(tooManyFaults(diagnostic)));
  };
}

/** The problems of all stages, under the same limit. That a name is repeated too often is said once. */
export function joinDiagnostics(stages: Diagnostic[][]): Diagnostic[] {
  const all = stages.flat();
  const repetition = all.find(({ id }) => id === 'too-much-repetition');
  const kept: Diagnostic[] = [];
  all.filter((each) => each.id !== repetition?.id || each === repetition).forEach(createLimiter(kept));
  return kept;
}

export function startStage(input: InputFile, { options, now }: ReadSettings): Stage {
  const { path } = input;
  const diagnostics: Diagnostic[] = [];
  const keep = createLimiter(diagnostics);
  const report: ReadContext['report'] = (fault) => keep(toDiagnostic({ ...fault, file: path }));
  const noted =
    <Result>(ask: (target: string) => Result) =>
    (target: string): Result => {
      stage.usesOtherFiles = true;
      return ask(target);
    };
  const budget = createFileBudget(input.text.length, report);
  const context = {
    path,
    options,
    now,
    report,
    locate: noted(input.locate),
    readText: noted(input.readText),
    ...budget,
  };
  const stage = { context, diagnostics, usesOtherFiles: false };
  return stage;
}

export function internalError(path: string, consequence: string, error: unknown): Diagnostic {
  const message = `${consequence}, because reading it failed: ${describeError(error)}. Please report this as a bug.`;
  return fileDiagnostic('internal-error', path, message);
}
