import { createMemo, once } from '#queries';
import { type DeviceRole, hardwareNamed, hardwareOf, hardwareWithPv, type Project, type SourceFile } from '#semantics';
import type { Target } from './types.js';

export const DEVICE_ROLES: DeviceRole[] = ['motor', 'counter', 'pv'];

export function isDeviceRole(kind: string): kind is DeviceRole {
  return DEVICE_ROLES.some((role) => role === kind);
}

const knownWords = createMemo<SourceFile, Set<string>>();

/** The words that a file's code may give to something as an argument, bare or in quotes. */
function argumentWords(file: SourceFile): Set<string> {
  return knownWords(file, '', () => {
    const bare = file.facts.names.uses.filter(({ role }) => role !== 'statement' && role !== 'function');
    return new Set([...bare.map(({ name }) => name), ...(file.text.match(/(?<=")\w+(?=\\*")/g) ?? [])]);
  });
}

const knownArguments = createMemo<SourceFile[], boolean>();

/** False for a word that is no argument anywhere. Telling so needs no macro's effects. */
export function mayNameDevice({ files, hardware }: Project, name: string): boolean {
  if (/\W/.test(name) || hardware.entries.some(({ mnemonic }) => mnemonic === name)) return true;
  return knownArguments(files, name, () => files.some((file) => argumentWords(file).has(name)));
}

export interface DeviceIndex {
  find(kind: DeviceRole, name: string): Target | null;
  /** Every name that the role could find. */
  known(kind: DeviceRole): Set<string>;
}

/** The motors, counters and PVs that prose can link to. */
export function indexDevices(project: Project): DeviceIndex {
  const pvs = once(() => new Set(project.analysis.pvs.map(({ name }) => name)));

  function find(kind: DeviceRole, name: string): Target | null {
    if (kind !== 'pv') return hardwareNamed(project, kind, name) ? { type: 'device', kind, name } : null;
    // EPICS takes a name without a field for its `.VAL`.
    const used = [name, `${name}.VAL`, name.replace(/\.VAL$/, '')].find((spelling) => pvs().has(spelling));
    const owner = hardwareWithPv(project, name);
    if (used !== undefined && owner?.pv !== name) return { type: 'device', kind, name: used };
    return owner ? { type: 'device', kind: owner.kind, name: owner.mnemonic } : null;
  }

  function known(kind: DeviceRole): Set<string> {
    const all = hardwareOf(project);
    if (kind === 'pv') return new Set([...pvs(), ...all.flatMap(({ pv }) => pv ?? [])]);
    return new Set(all.filter((each) => each.kind === kind).map(({ mnemonic }) => mnemonic));
  }
  return { find, known };
}
