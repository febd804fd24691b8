import { resolve } from 'node:path';
import { CHECKS } from '#checks';
import { coverageOf, describeCoverage, isBelow } from '#docs';
import type { Diagnostic, Severity } from '#semantics';
import { applyBaseline, type BaselineFlags, openBaseline } from '../check/baseline.js';
import { findAll } from '../check/findings.js';
import { applyLevels, type LevelFlags, toLevels } from '../check/levels.js';
import { withoutOtherRuns } from '../check/other-runs.js';
import { type Format, reportLines, ruleLines } from '../check/report.js';
import { createSources } from '../check/sources.js';
import { SEVERITIES, strictHint, summaryOf } from '../check/summary.js';
import { type TargetFlags, toTargets } from '../check/targets.js';
import { verdictLines } from '../check/verdict.js';
import { createShellNamer, holdsNothing, readProject } from '../input.js';
import { print } from '../output/stdout.js';
import { say } from '../terminal.js';
import { UsageError } from '../usage-error.js';

interface CheckFlags extends TargetFlags, LevelFlags, BaselineFlags {
  format: Format;
  failOn: Severity;
  coverage?: boolean;
  minCoverage?: number;
  listRules?: boolean;
}

const printLines = (lines: string[]): Promise<void> => print(lines.map((line) => `${line}\n`));

export async function check(paths: string[], flags: CheckFlags): Promise<number> {
  const { format, minCoverage } = flags;
  const levels = toLevels(flags);
  if (flags.listRules) {
    await printLines(ruleLines(format, levels));
    return 0;
  }
  const targets = await withoutOtherRuns(toTargets(paths, flags), flags);
  const baseline = openBaseline(flags);
  const project = await readProject(targets.tree, flags);
  const empty = project.diagnostics.find(({ id, file }) => id === 'no-macro-files' && targets.mustHoldMacros.has(file));
  if (empty) throw new UsageError(holdsNothing(empty.file));

  const nameOf = createShellNamer(project);
  const isNamed = ({ path }: { path: string }): boolean => !targets.isContext(nameOf(path));
  const files = project.files.filter(isNamed);
  if (minCoverage !== undefined && files.length === 0) {
    throw new UsageError('--min-coverage has no macro file to measure. Name the macro folder too.');
  }
  const coverage = flags.coverage || minCoverage !== undefined ? coverageOf(files, project.options, nameOf) : null;
  const least = minCoverage === undefined ? null : { percent: minCoverage, path: paths[0] ?? '' };
  const rules = CHECKS.filter(({ id }) => levels.get(id) !== 'off');
  const found = applyLevels(await findAll(project, targets, flags, { rules, minCoverage: least }), levels);
  // A file that is only taken for SPEC by its looks must not fail a check.
  const guessed = new Set([...project.guessed].map(nameOf));
  const all = found.map((each): Diagnostic => (guessed.has(each.file) ? { ...each, severity: 'info' } : each));
  const read = [...[...files, ...project.pages.filter(isNamed)].map(({ path }) => nameOf(path)), ...targets.markdown];
  const checked = [...new Set(read.map((path) => resolve(path)))];
  const sources = createSources(project);
  const compared = baseline && applyBaseline(baseline, all, { checked, levels, sources });
  const findings = compared?.findings ?? all;
  await printLines(reportLines(format, findings, sources, (flags.coverage && coverage) || undefined));

  const strictLevels = toLevels({ ...flags, strict: true });
  const wouldFail = ({ id, file }: Diagnostic): boolean =>
    flags.failOn === 'warning' && strictLevels.get(id) === 'warning' && !guessed.has(file);
  const counts = summaryOf(findings, checked.length, baseline ? 'new findings' : 'findings');
  for (const line of verdictLines(project, targets, all, findings)) say(line);
  say([counts, strictHint(findings, wouldFail), compared?.sentence].filter(Boolean).join(' '));
  if (least && coverage && !flags.coverage && !isBelow(coverage, least.percent)) say(`${describeCoverage(coverage)}.`);
  if (project.files.length === 0) say('No macro file was read. To compare pages with the code, name its folder too.');
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(flags.failOn) + 1);
  return findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}
