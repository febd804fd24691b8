import { resolve } from 'node:path';
import { closure, groupBy } from '#queries';
import { allLoads } from '#semantics';
import type { Flags } from '../flags.js';
import { readProject } from '../input.js';
import type { Targets } from './targets.js';

/**
 * Drops the batch files that only lie beside those that are checked against the beamline's macros. They are earlier runs,
 * and what they set or misspell would hide the same slip in tonight's. One that a checked file loads stays.
 */
export async function withoutOtherRuns(targets: Targets, flags: Flags): Promise<Targets> {
  const { tree, codeFiles, macroFolders, neighbours } = targets;
  if (macroFolders.length === 0 || codeFiles.length === 0 || neighbours.size === 0) return targets;
  const project = await readProject([...codeFiles, ...neighbours], flags);
  const { files } = project;
  const loads = groupBy(allLoads(project), ({ file }) => file);
  const checked = files.filter(({ absolutePath }) => !neighbours.has(absolutePath)).map(({ path }) => path);
  const needed = closure(checked, (path) => (loads.get(path) ?? []).flatMap(({ target }) => target || []));
  const others = files.filter(({ kind, path }) => kind === 'batch' && !needed.has(path));
  const dropped = new Set(others.map(({ absolutePath }) => absolutePath));
  return { ...targets, tree: tree.filter((path) => !dropped.has(resolve(path))) };
}
