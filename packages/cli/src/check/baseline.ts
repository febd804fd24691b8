import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { compareFindings, type Fingerprint, ruleOf } from '#checks';
import { counted } from '#render';
import type { Diagnostic, Level } from '#semantics';
import { UsageError } from '../usage-error.js';
import { readBaseline, writeBaseline } from './baseline-file.js';
import { portablePath } from './portable-path.js';
import type { Sources } from './sources.js';

export interface BaselineFlags {
  baseline?: string;
  writeBaseline?: string;
}

export interface Baseline {
  path: string;
  known: Fingerprint[];
  isWritten: boolean;
}

/** What one call of `check` has looked at. */
interface Run {
  /** The files, as the shell names them. */
  checked: string[];
  levels: Map<string, Level>;
  sources: Sources;
}

/** Reads the file that a flag names. Call it before the check, so that a wrong name costs no wait. */
export function openBaseline(flags: BaselineFlags): Baseline | null {
  const path = flags.writeBaseline ?? flags.baseline;
  if (path === undefined) return null;
  const known = readBaseline(path);
  const isWritten = flags.writeBaseline !== undefined;
  if (known || isWritten) return { path, known: known ?? [], isWritten };
  throw new UsageError(`The baseline "${path}" does not exist. Correct the path, or make it with --write-baseline.`);
}

/**
 * Leaves out the known findings, or stores all as known, and says so in a sentence. An entry of a file or a rule that
 * this run did not look at is not gone, and writing keeps it.
 */
export function applyBaseline(
  { path, known, isWritten }: Baseline,
  findings: Diagnostic[],
  { checked, levels, sources }: Run,
): { findings: Diagnostic[]; sentence: string } {
  const folder = dirname(path);
  const storedName = (file: string): string => portablePath(folder, file).normalize('NFC');
  // A finding about the call itself, such as low coverage, is in no file and is never known.
  const found = findings
    .filter(({ id }) => !ruleOf(id)?.namesGivenPath)
    .map((finding) => ({ ...sources.fingerprintOf(finding), file: storedName(finding.file), finding }));
  const files = new Set([...checked.map(storedName), ...found.map(({ file }) => file)]);
  const wasLookedFor = ({ file, rule }: Fingerprint): boolean =>
    levels.get(rule) !== 'off' && (files.has(file) || !existsSync(resolve(folder, file)));
  const { fresh, gone } = compareFindings(known.filter(wasLookedFor), found);

  const isFresh = new Set(isWritten ? [] : fresh);
  const leftOut = new Set(found.filter((each) => !isFresh.has(each)).map(({ finding }) => finding));
  const left = findings.filter((finding) => !leftOut.has(finding));
  if (isWritten) {
    const all = [...known.filter((each) => !wasLookedFor(each)), ...found];
    writeBaseline(path, all);
    const sentence = `Wrote ${counted(all.length, 'known finding')} to ${path}: ${fresh.length} added, ${gone.length} gone.`;
    return { findings: left, sentence };
  }
  const remedy = gone.length > 0 ? ' --write-baseline drops what is gone.' : '';
  return {
    findings: left,
    sentence: `${counted(leftOut.size, 'known finding')} left out, ${gone.length} gone.${remedy}`,
  };
}
