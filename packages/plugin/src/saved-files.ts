import { setImmediate } from 'node:timers/promises';
import { caretLines, findNewBugs } from '#checks';
import { formatDiagnostic, type Project, type SourceFile } from '#semantics';
import { DELAY_MS, LARGE_TREE } from './defer.js';
import { logger } from './docusaurus-packages.js';
import { PLUGIN_NAME } from './name.js';
import { fromWorkingFolder } from './report.js';

/** The check runs in the process that serves the preview, so it waits until the browser has had the edited page. */
export const CHECK_DELAY_MS = 1500;

function newFindingLines(before: Project, project: Project, file: SourceFile): string[] {
  const lines = file.text.split('\n');
  return fromWorkingFolder(project, findNewBugs(before, project, file)).flatMap((finding) => [
    formatDiagnostic(finding),
    ...caretLines(finding, lines[finding.line - 1] ?? ''),
  ]);
}

async function checkSaved(before: Project, project: Project): Promise<void> {
  const texts = new Map(before.files.map(({ path, text }) => [path, text]));
  for (const file of project.files.filter(({ path, text }) => texts.get(path) !== text)) {
    const lines = newFindingLines(before, project, file);
    if (lines.length > 0)
      logger.warn([`${PLUGIN_NAME}: new findings in the file that was saved.`, ...lines].join('\n'));
    // A checkout changes many files, and the server must answer between them.
    await setImmediate();
  }
}

/** Returns a function to give each state of a previewed tree to. It prints the bugs that the saved files have gained. */
export function createSaveChecker(): (project: Project) => void {
  let checked: Project | undefined;
  let timer: NodeJS.Timeout | undefined;
  const warn = (error: unknown): void => logger.warn(`${PLUGIN_NAME}: checking a saved file failed: ${String(error)}`);
  return (project) => {
    clearTimeout(timer);
    checked ??= project;
    const before = checked;
    if (before === project) return;
    const delay = CHECK_DELAY_MS + (project.files.length >= LARGE_TREE ? DELAY_MS : 0);
    timer = setTimeout(() => {
      checked = project;
      checkSaved(before, project).catch(warn);
    }, delay).unref();
  };
}
