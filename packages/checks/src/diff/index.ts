import { compareNames, compareText, forgetResults, groupBy } from '#queries';
import { isBackup, isMacroKind, type Project, usableDefinition } from '#semantics';
import { type Breaks, findBreaks } from './breaks/index.js';
import { diffDocs } from './docs.js';
import { diffEffects } from './effects.js';
import { toHunks } from './hunks.js';
import { type Match, matchProjects } from './match.js';
import type { BrokenCall, Change, ChangeDetail, ChangePlace } from './types.js';
import type { Unit } from './units.js';
import { diffUsage, usageLines } from './usage.js';

interface Comparison extends Match {
  projects: [old: Project, now: Project];
  breaks: Breaks;
}

/** What a change is about: a unit, or a macro that is defined inside another. */
type Subject = Omit<Unit, 'code'>;

function placeOf(subject: Subject | null): ChangePlace | null {
  return subject && { file: subject.file.path, line: subject.macro?.line ?? 1, anchor: subject.macro?.anchor ?? null };
}

function kindOf({ file, macro }: Subject): Change['kind'] {
  if (!macro) return file.kind === 'batch' ? 'batch' : 'file';
  return macro.kind === 'rdef' || macro.kind === 'cdef' ? macro.kind : 'def';
}

/** `subject` is the new version, or the old version if it was removed. */
function toChange(subject: Subject, old: Subject | null, detail: ChangeDetail, breaks: BrokenCall[] = []): Change {
  const { name, key, macro } = subject;
  const isHidden = macro !== null && macro.visibility !== 'public';
  const places = { old: placeOf(old), new: placeOf(subject === old ? null : subject) };
  // The name and the kind of change come first in the JSON.
  return Object.assign({ name, change: detail.change, kind: kindOf(subject), key, isHidden, ...places }, detail, {
    breaks,
  });
}

function hasSameCode(old: Unit, now: Unit): boolean {
  const isSameText = old.file.text === now.file.text && old.macro?.start === now.macro?.start;
  return isSameText || old.code().key === now.code().key;
}

/** For a file that holds only macros, just the macros are reported, unless the change breaks a line that loads it. */
function isWorthReporting({ breaks }: Comparison, unit: Unit): boolean {
  return unit.macro !== null || breaks.has(unit.file) || unit.code().lines.length > 0;
}

function changesOfPair(comparison: Comparison, old: Unit, now: Unit): Change[] {
  const { projects, partners, breaks, isSingleFile } = comparison;
  const changes: Change[] = [];
  const add = (detail: ChangeDetail, broken?: BrokenCall[]): number => changes.push(toChange(now, old, detail, broken));
  const lacking = breaks.get(old.macro ?? old.file);
  const refused = breaks.get(now.macro ?? now.file);
  const isSameCode = hasSameCode(old, now);

  const isRenamed = now.macro !== null && old.name !== now.name;
  if (isRenamed) add({ change: 'renamed', oldName: old.name }, lacking);
  if (old.file.path !== now.file.path && !isSingleFile && isWorthReporting(comparison, old)) {
    add({ change: 'moved', withFile: partners.get(old.file) === now.file }, isRenamed ? [] : lacking);
  }
  const isRefusing = refused !== undefined && !isSameCode;
  const usage = diffUsage(old, now, isSameCode) ?? (isRefusing && [usageLines(old.macro), usageLines(now.macro)]);
  if (usage) add({ change: 'usage', oldUsage: usage[0], newUsage: usage[1] }, refused);
  const effects = diffEffects(projects, old, now);
  if (effects) add({ change: 'effects', ...effects });
  if (!isSameCode) add({ change: 'code', hunks: toHunks(old.code().lines, now.code().lines) });
  const docs = diffDocs(old, now);
  if (docs.length > 0) add({ change: 'docs', hunks: docs });
  return changes;
}

/** After this many files, the cached results of both trees are dropped. That bounds the memory for very large trees. */
const FILES_AT_ONCE = 300;

function changesOfPairs(comparison: Comparison): Change[] {
  const byFile = [...groupBy(comparison.units.pairs, ([, now]) => now.file).values()];
  return byFile.flatMap((pairs, index) => {
    if (byFile.length > FILES_AT_ONCE && index % FILES_AT_ONCE === 0) comparison.projects.forEach(forgetResults);
    return pairs.flatMap(([old, now]) => changesOfPair(comparison, old, now));
  });
}

function unpairedChange(
  { projects, partners, breaks }: Comparison,
  change: 'added' | 'removed',
  subject: Subject,
): Change {
  const { file, macro } = subject;
  const [own, other] = change === 'added' ? [projects[1], projects[0]] : projects;
  const isDefinedInOther = macro !== null && macro.kind !== 'cdef' && usableDefinition(other, macro.name, false);
  const detail = {
    change,
    usage: usageLines(macro),
    summary: (macro ?? file).doc?.summary ?? '',
    withFile: !partners.has(file),
    isCopy: isBackup(own, file.path) || Boolean(isDefinedInOther),
  };
  return toChange(subject, change === 'removed' ? subject : null, detail, breaks.get(macro ?? file));
}

/** A nested macro is part of the outer macro's code. Its removal is reported separately only if that breaks a line. */
function removedInnerMacros({ projects: [old, now], breaks }: Comparison): Subject[] {
  return old.files.flatMap((file) =>
    file.objects
      .filter((macro) => macro.owner && isMacroKind(macro.kind) && breaks.has(macro))
      .filter(({ name }) => !usableDefinition(now, name, false))
      .map((macro) => ({ file, macro, name: macro.name, key: null })),
  );
}

function compareChanges(a: Change, b: Change): number {
  const [one, other] = [a.new ?? a.old, b.new ?? b.old];
  return (
    compareNames(a.name, b.name) ||
    compareText(one?.file ?? '', other?.file ?? '') ||
    (one?.line ?? 0) - (other?.line ?? 0)
  );
}

/** How the macros and batch files of two trees differ, sorted by name. White space is ignored. */
export function diffProjects(old: Project, now: Project): Change[] {
  const match = matchProjects(old, now);
  const { units, partners } = match;
  const changed = units.pairs.flatMap(([a, b]) => (b.macro && !hasSameCode(a, b) ? b.macro : []));
  const redefinitions = units.new.flatMap(({ macro }) =>
    macro && usableDefinition(old, macro.name, false) ? macro : [],
  );
  const breaks = findBreaks(old, now, new Set([...changed, ...redefinitions]), partners);
  const comparison: Comparison = { ...match, projects: [old, now], breaks };
  const reported = (unpaired: Unit[]): Unit[] => unpaired.filter((unit) => isWorthReporting(comparison, unit));
  return [
    ...changesOfPairs(comparison),
    ...[...reported(units.old), ...removedInnerMacros(comparison)].map((each) =>
      unpairedChange(comparison, 'removed', each),
    ),
    ...reported(units.new).map((unit) => unpairedChange(comparison, 'added', unit)),
  ].sort(compareChanges);
}
