import { createHash } from 'node:crypto';
import { caretLines, RULES } from '#checks';
import { type Coverage, describeCoverage } from '#docs';
import { groupBy } from '#queries';
import { type Diagnostic, formatDiagnostic, type Level, printable, type Severity } from '#semantics';
import { toJson } from '../output/json.js';
import { hasColour, type Paint, paint } from '../terminal.js';
import { portablePath } from './portable-path.js';
import type { Sources } from './sources.js';

export type Format = 'text' | 'json' | 'github' | 'gitlab';

const PAINTS: Record<Severity, Paint> = { error: 'red', warning: 'yellow', info: 'cyan' };
const GITHUB: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice' };
const GITLAB: Record<Severity, string> = { error: 'major', warning: 'minor', info: 'info' };

function textLines(finding: Diagnostic, sources: Sources): string[] {
  const { severity, endColumn } = finding;
  const painted = (text: string): string =>
    hasColour(process.stdout) ? paint(text, ['bold', PAINTS[severity]]) : text;
  const line = formatDiagnostic(finding).replace(`: ${severity}: `, `: ${painted(severity)}: `);
  return endColumn === undefined ? [line] : [line, ...caretLines(finding, sources.lineOf(finding), painted)];
}

function githubLine({ id, severity, file, line, column, endLine, endColumn, message }: Diagnostic): string {
  const escaped = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent);
  const end = endColumn === undefined ? '' : `,endLine=${endLine},endColumn=${endColumn}`;
  const place = `file=${escaped(file, /[%\n:,]/g)},line=${line},col=${column}${end}`;
  return `::${GITHUB[severity]} ${place},title=${id}::${escaped(message, /[%\n]/g)}`;
}

function gitlabLocation({ file, line, column, endLine, endColumn }: Diagnostic): object {
  const path = portablePath('.', file);
  if (endColumn === undefined) return { path, lines: { begin: line } };
  const positions = { begin: { line, column }, end: { line: endLine, column: endColumn } };
  return { path, lines: { begin: line, end: endLine }, positions };
}

/**
 * GitLab follows a finding from one commit to the next by its fingerprint, so that holds no line number. A message about
 * a range of code may quote one, so there the code stands in for it.
 */
function gitlabReport(findings: Diagnostic[], sources: Sources): object[] {
  const alike = groupBy(findings, (finding) => {
    const text = finding.endColumn === undefined ? finding.message : sources.fingerprintOf(finding).code;
    return `${finding.id} ${portablePath('.', finding.file)} ${text}`;
  });
  return [...alike].flatMap(([key, group]) =>
    group.map((finding, index) => ({
      description: finding.message,
      check_name: finding.id,
      fingerprint: createHash('sha1').update(`${index} ${key}`).digest('hex'),
      severity: GITLAB[finding.severity],
      location: gitlabLocation(finding),
    })),
  );
}

/** The files that lack anything, each with what it lacks. */
function coverageLines(coverage: Coverage): string[] {
  const lines = coverage.files.flatMap((each) => {
    const { file, total, hasHeader, undocumented } = each;
    if (hasHeader && undocumented.length === 0) return [];
    return [
      `${file}: ${total > 0 ? describeCoverage(each) : 'no macros'}`,
      ...(hasHeader ? [] : [`  ${file}:1: the file itself`]),
      ...undocumented.map(({ kind, name, line }) => `  ${file}:${line}: ${kind} ${name}`),
    ];
  });
  return [...lines, `In all: ${describeCoverage(coverage)}`];
}

export function reportLines(
  format: Format,
  findings: Diagnostic[],
  sources: Sources,
  coverage: Coverage | undefined,
): string[] {
  if (format === 'json') return [toJson({ schemaVersion: 1, findings, coverage })];
  if (format === 'gitlab') return [toJson(gitlabReport(findings, sources))];
  const listed = (coverage ? coverageLines(coverage) : []).map((line) => printable(line).replaceAll('\n', '\\n'));
  if (format === 'text') return [...findings.flatMap((finding) => textLines(finding, sources)), ...listed];
  // A line of the log that began with a file's name could be taken for a command.
  return [...findings.map(githubLine), ...listed.map((line) => `| ${line}`)];
}

export function ruleLines(format: Format, levels: Map<string, Level>): string[] {
  const rules = RULES.map(({ id, level, group, meaning }) => ({ id, level: levels.get(id) ?? level, group, meaning }));
  if (format === 'json') return [toJson({ schemaVersion: 1, rules })];
  const width = Math.max(...rules.map(({ id }) => id.length));
  return [...groupBy(rules, ({ group }) => group)].flatMap(([group, members], index) => [
    `${index > 0 ? '\n' : ''}${group}`,
    ...members.map(({ id, level, meaning }) => `  ${id.padEnd(width)}  ${level.padEnd(7)}  ${meaning}`),
  ]);
}
