import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '#workspace';
import { UsageError } from '../usage-error.js';
import { isRecord, parseJson } from './json.js';

export const MANIFEST = '.specdoc-manifest.json';
const VERSION = 1;

/** For each kind of output in a folder, the SHA-256 of each file that it wrote there, by relative path. */
export type Manifest = Map<string, Map<string, string>>;

const staysInside = (path: string): boolean =>
  !/[\\\0]/.test(path) && path.split('/').every((part) => !['', '.', '..'].includes(part));

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return new Map();
  const stored = stats.isFile() ? parseJson(readBytes(path)?.toString() ?? '') : null;
  if (!isRecord(stored) || stored.version !== VERSION || !isRecord(stored.outputs)) {
    throw new UsageError(`"${path}" is damaged, or from a newer specdoc. Empty the folder, or choose another --out.`);
  }
  const hashesOf = (files: unknown): [string, string][] =>
    Object.entries(isRecord(files) ? files : {}).flatMap(([name, hash]): [string, string][] =>
      staysInside(name) && typeof hash === 'string' ? [[name, hash]] : [],
    );
  return new Map(Object.entries(stored.outputs).map(([kind, files]) => [kind, new Map(hashesOf(files))]));
}

export function manifestText(manifest: Manifest): string {
  const outputs = Object.fromEntries([...manifest].map(([kind, files]) => [kind, Object.fromEntries(files)]));
  return `${JSON.stringify({ version: VERSION, outputs }, null, 1)}\n`;
}
