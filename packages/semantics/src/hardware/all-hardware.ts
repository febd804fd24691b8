import type { EffectKind } from '#language';
import { compareNames, createMemo } from '#queries';
import { devicesOf } from '../effects/devices.js';
import type { Effect } from '../effects/types.js';
import type { Project } from '../model/project.js';
import type { ConfiguredHardware, Hardware } from './types.js';

/** A motor or a counter, from the `config` file or from the code alone, with the lines of code that use it. */
export interface UsedHardware extends Hardware, Pick<ConfiguredHardware, 'macroPrefix'> {
  uses: Effect[];
}

interface Index {
  all: UsedHardware[];
  motor: Map<string, UsedHardware>;
  counter: Map<string, UsedHardware>;
  byPv: Map<string | null, UsedHardware>;
}

const indexes = createMemo<Project['analysis'], Index>();

function createIndex(project: Project): Index {
  const byKind = { motor: new Map<string, UsedHardware>(), counter: new Map<string, UsedHardware>() };
  for (const entry of project.hardware.entries) byKind[entry.kind].set(entry.mnemonic, { ...entry, uses: [] });
  for (const { kind, name: mnemonic, uses } of devicesOf(project)) {
    if (kind !== 'motor' && kind !== 'counter') continue;
    const bare = { kind, mnemonic, name: null, controller: null, pv: null, macroPrefix: null };
    byKind[kind].set(mnemonic, { ...(byKind[kind].get(mnemonic) ?? bare), uses });
  }
  const all = [byKind.motor, byKind.counter].flatMap((group) =>
    [...group.values()].sort((a, b) => compareNames(a.mnemonic, b.mnemonic)),
  );
  return { ...byKind, all, byPv: new Map(all.toReversed().map((each) => [each.pv, each])) };
}

function indexOf(project: Project): Index {
  return indexes(project.analysis, '', () => createIndex(project));
}

/** The motors and then the counters, each in order of mnemonic. */
export function hardwareOf(project: Project): UsedHardware[] {
  return indexOf(project).all;
}

/** All that has an entry in the lists of motors, PVs and other devices. A motor or counter that the code uses is there twice. */
export function listedDevices(project: Project): { kind: EffectKind; name: string }[] {
  return [
    ...hardwareOf(project).map(({ kind, mnemonic }) => ({ kind, name: mnemonic })),
    ...project.analysis.pvs.map(({ name }) => ({ kind: 'pv' as const, name })),
    ...devicesOf(project),
  ];
}

export function hardwareNamed(project: Project, kind: Hardware['kind'], mnemonic: string): UsedHardware | undefined {
  return indexOf(project)[kind].get(mnemonic);
}

/** The motor or counter that has this PV. Any field of a motor's record counts, as `bl7:m1.RBV` does. */
export function hardwareWithPv(project: Project, pv: string): UsedHardware | undefined {
  const { byPv } = indexOf(project);
  const owner = byPv.get(pv.replace(/\.\w+$/, ''));
  return byPv.get(pv) ?? (owner?.kind === 'motor' || pv.endsWith('.VAL') ? owner : undefined);
}
