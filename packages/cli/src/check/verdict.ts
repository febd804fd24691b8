// What `check` tells someone who is about to run a file: what it was checked against, and whether it is fit to run.
import { resolve } from 'node:path';
import { counted } from '#render';
import { type Diagnostic, type Project, type SourceFile, usesIn } from '#semantics';
import { createShellNamer } from '../input.js';
import { isAboutCode } from './levels.js';
import type { Targets } from './targets.js';

const MAX_NAMES = 8;

function listed(names: string[]): string {
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  return names.slice(0, MAX_NAMES).join(', ') + more;
}

function macrosLine({ macroFolders }: Targets, inFolders: number, beside: number): string {
  const where = macroFolders.join(', ');
  const nearby = `${counted(beside, 'file')} beside what is checked`;
  if (inFolders > 0) return `Macros: ${counted(inFolders, 'file')} in ${where}${beside > 0 ? `, and ${nearby}` : ''}.`;
  const found = beside > 0 ? `only ${nearby}` : 'none found';
  const remedy = "Name the beamline's macro folder with --macros, or in SPECDOC_PATH.";
  return `Macros: ${found}${where && `${beside > 0 ? ', and none' : ''} in ${where}`}. ${remedy}`;
}

function configLine({ hardware: { file, entries }, diagnostics }: Project, nameOf: (path: string) => string): string {
  if (!file) return "Config: none found, so motor names are not checked. Name SPEC's config file with --hardware.";
  const motors = counted(entries.filter(({ kind }) => kind === 'motor').length, 'motor');
  const isChosen = diagnostics.some(({ id }) => id === 'hardware-ambiguous');
  return `Config: ${motors} in ${nameOf(file.path)}.${isChosen ? ' There are several; --hardware chooses.' : ''}`;
}

/** The macros that a file calls and the files that it loads, which are not among those that were read. */
function unknownTo(project: Project, file: SourceFile): string[] {
  const uses = [...usesIn(project, file).values()];
  const loads = uses.flatMap((each) => each.loads).filter(({ target }) => target === null);
  return [...new Set([...uses.flatMap(({ outside }) => outside), ...loads.map(({ path }) => path)])];
}

function verdictOn(name: string, bugs: number, known: number, gaps: string[]): string {
  if (bugs > 0) return `${name} is NOT fit to run: it has ${counted(bugs, 'fault')}. Fix it, and check it again.`;
  if (known > 0) return `${name} has no new fault, but ${counted(known, 'fault')} that the baseline knows.`;
  if (gaps.length > 0) return `${name} is only PARTLY checked, with no fault so far: ${gaps.join('; ')}.`;
  return `${name} is fit to run, as far as reading it can tell.`;
}

/**
 * Empty unless single files are checked, and they are batch files or there is a macro folder to check them against.
 * `found` are all the findings, and `reported` those that a baseline has left.
 */
export function verdictLines(
  project: Project,
  targets: Targets,
  found: Diagnostic[],
  reported: Diagnostic[],
): string[] {
  const nameOf = createShellNamer(project);
  const byPath = new Map(project.files.map((file) => [file.absolutePath, file]));
  const toRun = targets.codeFiles.filter(
    (path) => targets.macroFolders.length > 0 || !/\.mac$/i.test(path) || byPath.get(resolve(path))?.kind === 'batch',
  );
  if (toRun.length === 0 && targets.macroFolders.length === 0) return [];

  const context = project.files.filter(({ path }) => targets.isContext(nameOf(path)));
  const beside = context.filter(({ absolutePath }) => targets.neighbours.has(absolutePath));
  const hasMacros = context.length > beside.length || beside.some(({ kind }) => kind === 'macro');
  const verdicts = toRun.map((path) => {
    const file = byPath.get(resolve(path));
    if (!file) return `${path} is NOT checked: it cannot be read as SPEC code.`;
    const bugsIn = (all: Diagnostic[]): number =>
      all.filter((each) => isAboutCode(each.id) && resolve(each.file) === file.absolutePath).length;
    const unknown = unknownTo(project, file);
    return verdictOn(path, bugsIn(reported), bugsIn(found), [
      ...(hasMacros ? [] : ['there were no macros']),
      ...(project.hardware.file ? [] : ['there was no config']),
      ...(unknown.length > 0 ? [`it uses ${listed(unknown)}, which could not be found`] : []),
    ]);
  });
  return [macrosLine(targets, context.length - beside.length, beside.length), configLine(project, nameOf), ...verdicts];
}
