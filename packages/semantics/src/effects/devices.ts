import type { EffectKind } from '#language';
import { compareNames, compareText, createMemo, groupBy } from '#queries';
import type { Project } from '../model/project.js';
import type { Effect } from './types.js';

/** A motor, a counter, or something that is spoken to, with the lines that name it. */
export interface Device {
  kind: EffectKind;
  name: string;
  uses: Effect[];
}

function namesDevice({ kind, device, isKnown, isOpen }: Effect): boolean {
  if (kind === 'motor' || kind === 'counter') return isKnown;
  // A wrapper that is told its device names none itself.
  return ['tango', 'serial', 'gpib', 'socket'].includes(kind) && !(isOpen && /^\{[^{}]*\}$/.test(device));
}

function findDevices({ uses }: Project['analysis']): Device[] {
  const effects = [...uses.values()].flatMap((own) => own.effects.filter(namesDevice));
  return [...groupBy(effects, ({ kind, device }) => `${kind} ${device}`).values()]
    .flatMap((same) => (same[0] ? [{ kind: same[0].kind, name: same[0].device, uses: same }] : []))
    .sort((a, b) => compareText(a.kind, b.kind) || compareNames(a.name, b.name));
}

const known = createMemo<Project['analysis'], Device[]>();

/** Sorted by kind and name. PVs are not among them: see `Analysis.pvs`. */
export function devicesOf({ analysis }: Project): Device[] {
  return known(analysis, '', () => findDevices(analysis));
}
