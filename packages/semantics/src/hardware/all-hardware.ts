import { compareNames, query } from '#queries';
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

/** A motor that is known only by its EPICS record has the record's name, which is not an identifier. */
const isMnemonic = (name: string): boolean => /^\w+$/.test(name);

const indexOf = query((project: Project): Index => {
  const byKind = { motor: new Map<string, UsedHardware>(), counter: new Map<string, UsedHardware>() };
  for (const entry of project.hardware.entries) byKind[entry.kind].set(entry.mnemonic, { ...entry, uses: [] });
  for (const { kind, name: mnemonic, uses } of devicesOf(project)) {
    if (kind !== 'motor' && kind !== 'counter') continue;
    const bare = {
      kind,
      mnemonic,
      name: null,
      controller: null,
      pv: isMnemonic(mnemonic) ? null : mnemonic,
      macroPrefix: null,
    };
    byKind[kind].set(mnemonic, { ...(byKind[kind].get(mnemonic) ?? bare), uses });
  }
  const all = [byKind.motor, byKind.counter].flatMap((group) =>
    [...group.values()].sort((a, b) => compareNames(a.mnemonic, b.mnemonic)),
  );
  return { ...byKind, all, byPv: new Map(all.toReversed().map((each) => [each.pv, each])) };
});

/** The motors and then the counters, each in order of mnemonic. */
export function hardwareOf(project: Project): UsedHardware[] {
  return indexOf(project).all;
}

const hasHardware = query((project: Project, key: string) => {
  const [kind, mnemonic = ''] = key.split(/ (.*)/s);
  return indexOf(project)[kind === 'motor' ? 'motor' : 'counter'].has(mnemonic);
});

/** Whether the `config` file or the code names such a motor or counter. */
export function isHardware(project: Project, kind: Hardware['kind'], mnemonic: string): boolean {
  return hasHardware(project, `${kind} ${mnemonic}`);
}

/** The motor or counter that has this PV. Any field of a motor's record counts, as `bl7:m1.RBV` does. */
export const hardwareWithPv = query(
  (project: Project, pv: string): Pick<Hardware, 'kind' | 'mnemonic' | 'pv'> | undefined => {
    const { byPv } = indexOf(project);
    const owner = byPv.get(pv.replace(/\.\w+$/, ''));
    const found = byPv.get(pv) ?? (owner?.kind === 'motor' || pv.endsWith('.VAL') ? owner : undefined);
    return found && { kind: found.kind, mnemonic: found.mnemonic, pv: found.pv };
  },
);
