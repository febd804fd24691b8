import {
  configuredMnemonics,
  createFileIndex,
  type DeviceRole,
  hardwareOf,
  hardwareWithPv,
  isHardware,
  isUsedPv,
  type Project,
  pvNames,
  spellingsOf,
} from '#semantics';
import type { Target } from './types.js';

export const DEVICE_ROLES: DeviceRole[] = ['motor', 'counter', 'pv'];

export function isDeviceRole(kind: string): kind is DeviceRole {
  return DEVICE_ROLES.some((role) => role === kind);
}

/** Indexes each file by the words that its code may pass as an argument, bare or in quotes. */
const ARGUMENT_WORDS = createFileIndex(({ facts, text }) => {
  const bare = facts.names.uses.filter(({ role }) => role !== 'statement' && role !== 'function');
  return new Set([...bare.map(({ name }) => name), ...(text.match(/(?<=")\w+(?=\\*")/g) ?? [])]);
});

/** A quick test that needs no effects: a word that is never an argument cannot name a device. */
export function mayNameDevice(project: Project, name: string): boolean {
  return (
    /\W|^\d/.test(name) || configuredMnemonics(project).has(name) || ARGUMENT_WORDS.filesWith(project, name).length > 0
  );
}

export interface DeviceIndex {
  find(kind: DeviceRole, name: string): Target | null;
  /** Every name that the role could find. */
  known(kind: DeviceRole): Set<string>;
}

/** The motors, counters and PVs that prose can link to. */
export function indexDevices(project: Project): DeviceIndex {
  function find(kind: DeviceRole, name: string): Target | null {
    if (kind !== 'pv') return isHardware(project, kind, name) ? { type: 'device', kind, name } : null;
    const used = spellingsOf(name).find((spelling) => isUsedPv(project, spelling));
    const owner = hardwareWithPv(project, name);
    if (used !== undefined && owner?.pv !== name) return { type: 'device', kind, name: used };
    return owner ? { type: 'device', kind: owner.kind, name: owner.mnemonic } : null;
  }

  function known(kind: DeviceRole): Set<string> {
    const all = hardwareOf(project);
    if (kind === 'pv') return new Set([...pvNames(project), ...all.flatMap(({ pv }) => pv ?? [])]);
    return new Set(all.filter((each) => each.kind === kind).map(({ mnemonic }) => mnemonic));
  }
  return { find, known };
}
