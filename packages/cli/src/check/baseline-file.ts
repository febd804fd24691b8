// The stored form of a baseline: JSON with one known finding to a line, sorted, so that a change is a small diff.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Fingerprint } from '#checks';
import { compareText } from '#queries';
import { describeError } from '#semantics';
import { isRecord, parseJson, toJson } from '../output/json.js';
import { UsageError } from '../usage-error.js';

const FORMAT = 'specdoc-baseline';
const VERSION = 1;
const FIELDS = ['file', 'rule', 'macro', 'code'] as const;

const isFingerprint = (value: unknown): value is Fingerprint =>
  isRecord(value) && FIELDS.every((field) => typeof value[field] === 'string');

/** Null if there is no such file. */
function textOf(path: string): string | null {
  let cause = 'it is no plain file';
  try {
    if (statSync(path).isFile()) return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    cause = describeError(error);
  }
  throw new UsageError(`The baseline "${path}" cannot be read: ${cause}. Name a file such as specdoc-baseline.json.`);
}

/** Null if there is no such file. Refuses any file that is not a sound baseline. */
export function readBaseline(path: string): Fingerprint[] | null {
  const text = textOf(path);
  if (text === null) return null;
  const stored = parseJson(text);
  if (isRecord(stored) && stored.format === FORMAT) {
    const { version, findings } = stored;
    if (version === VERSION && Array.isArray(findings) && findings.every(isFingerprint)) return findings;
    if (typeof version === 'number' && version > VERSION) {
      throw new UsageError(
        `The baseline "${path}" has version ${version}, and is from a newer specdoc. Update specdoc, or name another file.`,
      );
    }
  }
  throw new UsageError(
    text.includes(`"${FORMAT}"`)
      ? `The baseline "${path}" is damaged, perhaps by a merge. Restore it, or delete it and make it again with --write-baseline.`
      : `"${path}" is no baseline, and is left as it is. Name a file that --write-baseline has made, or give that flag a new name.`,
  );
}

export function writeBaseline(path: string, findings: Fingerprint[]): void {
  const lines = findings
    .map(({ file, rule, macro, code }) => `\n    ${toJson({ file, rule, macro, code })}`)
    .sort(compareText);
  const text = `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`The baseline "${path}" cannot be written: ${describeError(error)}. Check its folder.`);
  }
}
