import type { EffectKind } from '#language';
import { addTo, compareNames, compareText, groupBy, query } from '#queries';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { effectsIn } from './behaviour.js';
import type { Effect } from './types.js';

/** A motor, a counter, or an instrument, with the lines that name it. */
export interface Device {
  kind: EffectKind;
  name: string;
  uses: Effect[];
}

function namesDevice({ kind, device, isKnown, isOpen }: Effect): boolean {
  if (kind === 'motor' || kind === 'counter') return isKnown;
  // A wrapper that is given its device names none itself.
  return ['tango', 'serial', 'gpib', 'socket'].includes(kind) && !(isOpen && /^\{[^{}]*\}$/.test(device));
}

const deviceUsesIn = query((project: Project, file: SourceFile) => {
  const effects = [...effectsIn(project, file)].sort(([a], [b]) => (a?.start ?? -1) - (b?.start ?? -1));
  return groupBy(
    effects.flatMap(([, own]) => own.filter(namesDevice)),
    ({ kind, device }) => `${kind} ${device}`,
  );
});

/** Sorted by kind and name. PVs are not among them: see `allPvs`. */
export const devicesOf = query((project: Project): Device[] => {
  const uses = new Map<string, Effect[][]>();
  for (const file of project.files) for (const [key, own] of deviceUsesIn(project, file)) addTo(uses, key, own);
  return [...uses.values()]
    .map((lists) => lists.flat())
    .flatMap((same) => (same[0] ? [{ kind: same[0].kind, name: same[0].device, uses: same }] : []))
    .sort((a, b) => compareText(a.kind, b.kind) || compareNames(a.name, b.name));
});
