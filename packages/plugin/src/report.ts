import { relative } from 'node:path';
import type { ReportingSeverity } from '@docusaurus/types';
import { type Diagnostic, formatDiagnostic, type Project, printable } from '#semantics';
import { logger } from './docusaurus-packages.js';
import { PLUGIN_NAME } from './name.js';
import { stopWith } from './stop.js';

/** `specdoc` runs the site in a folder of its own, and sets this to the folder that it was called from. */
const commandFolder = (): string | undefined => process.env.SPECDOC_WORKING_FOLDER;

/** Whether the site is the one that `specdoc` makes, whose user has flags in place of options. */
export const isRunByCommand = (): boolean => commandFolder() !== undefined;

/** Names each file of the tree as the shell would, so that an editor or a terminal can open it. */
export function fromWorkingFolder(project: Project, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0) return diagnostics;
  const read = [...project.files, ...project.pages, ...(project.hardware.file ? [project.hardware.file] : [])];
  const paths = new Map(read.map(({ path, absolutePath }) => [path, absolutePath]));
  return diagnostics.map((diagnostic) => {
    const absolute = paths.get(diagnostic.file);
    if (!absolute) return diagnostic;
    const near = relative(commandFolder() ?? process.cwd(), absolute);
    return { ...diagnostic, file: near.length < absolute.length ? near : absolute };
  });
}

/** Prints the diagnostics as one message, or throws it. */
export function report(severity: ReportingSeverity, heading: string, diagnostics: Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const message = [heading, ...diagnostics.map(formatDiagnostic)].join('\n');
  if (severity === 'throw') stopWith(message);
  logger.report(severity)(`${PLUGIN_NAME}: ${message}`);
}

const isMissingFolder = ({ id }: Diagnostic): boolean => id === 'missing-path';

/** Only a running preview gets here with a missing folder: at the start, that is an error. */
function reportFolders(goneBefore: string[], gone: string[]): void {
  for (const folder of gone.filter((each) => !goneBefore.includes(each))) {
    logger.warn(
      `${PLUGIN_NAME}: the macro folder "${printable(folder)}" is gone, or cannot be read. The preview waits for it.`,
    );
  }
  for (const folder of goneBefore.filter((each) => !gone.includes(each))) {
    logger.info(`${PLUGIN_NAME}: the macro folder "${printable(folder)}" is back, and the preview follows it again.`);
  }
}

/** A live preview repeats nothing that it said at the last reload. */
export function createFaultReporter(): (project: Project, diagnostics: Diagnostic[]) => void {
  let said = new Set<string>();
  let gone: string[] = [];
  return (project, diagnostics) => {
    const goneBefore = gone;
    gone = diagnostics.filter(isMissingFolder).map(({ file }) => file);
    reportFolders(goneBefore, gone);
    const fresh = fromWorkingFolder(
      project,
      diagnostics.filter((diagnostic) => !isMissingFolder(diagnostic) && !said.has(formatDiagnostic(diagnostic))),
    );
    said = new Set(diagnostics.map(formatDiagnostic));
    report(
      'warn',
      'faults in the macro folders; all the rest is documented.',
      fresh.filter(({ severity }) => severity !== 'info'),
    );
    report(
      'log',
      'notes on the macro folders.',
      fresh.filter(({ severity }) => severity === 'info'),
    );
  };
}
