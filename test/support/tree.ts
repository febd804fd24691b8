import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import type { ModelOptions, Project } from '#semantics';
import { loadProject } from '#workspace';
import { makeFolder, writeFiles } from './folder.js';

export { makeFolder, writeFiles };
export type Files = Record<string, string | Uint8Array>;

/** A folder of files that lasts as long as the current test. */
export function makeTree(files: Files = {}): string {
  const folder = makeFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function loadTree(files: Files, options: Partial<ModelOptions> = {}): Promise<Project> {
  return loadProject({ path: makeTree(files), ...options });
}
